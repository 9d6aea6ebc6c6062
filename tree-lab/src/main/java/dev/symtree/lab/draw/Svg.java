package dev.symtree.lab.draw;

import com.google.common.primitives.Ints;
import com.google.common.xml.XmlEscapers;
import java.util.Arrays;
import java.util.Locale;

/** Collects SVG elements. Every text and attribute is escaped here, and so stays text. */
final class Svg {
  private final StringBuilder body = new StringBuilder();

  void circle(String style, int x, int y, int radius) {
    body.append(format("<circle class=\"%s\" cx=\"%d\" cy=\"%d\" r=\"%d\"/>", style, x, y, radius));
  }

  /** A circle with a colour of its own, and a text that shows under the pointer. */
  void dot(String style, int x, int y, int radius, String fill, String tip) {
    body.append(
        format(
            "<circle class=\"%s\" cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"><title>%s</title></circle>",
            style, x, y, radius, fill, tip));
  }

  /** Straight lines through the points x1, y1, x2, y2 and so on. */
  void lines(String style, int... coordinates) {
    body.append(
        format("<polyline class=\"%s\" points=\"%s\"/>", style, Ints.join(" ", coordinates)));
  }

  void triangle(String style, int apexX, int apexY, int halfBase, int height) {
    int base = apexY + height;
    String points = Ints.join(" ", apexX, apexY, apexX + halfBase, base, apexX - halfBase, base);
    body.append(format("<polygon class=\"%s\" points=\"%s\"/>", style, points));
  }

  void text(String style, int x, int y, String text) {
    body.append(format("<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>", style, x, y, text));
  }

  /** The whole document, on a white ground. */
  String document(int width, int height, String title, String styleSheet) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                + " viewBox=\"0 0 %d %d\" role=\"img\"><title>%s</title>",
            width, height, width, height, title)
        + ("<style>\n" + styleSheet + "</style>\n")
        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + body
        + "</svg>\n";
  }

  private static String format(String template, Object... values) {
    Object[] escaped =
        Arrays.stream(values)
            .map(v -> v instanceof String s ? XmlEscapers.xmlAttributeEscaper().escape(s) : v)
            .toArray();
    return String.format(Locale.ROOT, template, escaped) + "\n";
  }
}
