package dev.symtree.graph.io.formats;

import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of GML: keys and numbers, strings, and brackets. */
final class GmlTokens {
  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(quot|amp|lt|gt|apos));");
  private static final Map<String, String> ENTITIES =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

  private final GraphSource source;
  private String line = "";
  private int at;
  private String text = "";

  GmlTokens(GraphSource source) {
    this.source = source;
  }

  /** The text of the last token. */
  String text() {
    return text;
  }

  Kind next() throws IOException {
    while (at == line.length() || line.charAt(at) == '#' || line.charAt(at) <= ' ') {
      if (at < line.length() && line.charAt(at) != '#') {
        at++;
      } else if (!nextLine()) {
        text = "";
        return Kind.END;
      }
    }
    int start = at++;
    char first = line.charAt(start);
    if (first == '"') {
      text = REFERENCE.matcher(readString()).replaceAll(GmlTokens::resolve);
      return Kind.STRING;
    }
    boolean word = first != '[' && first != ']';
    while (word
        && at < line.length()
        && line.charAt(at) > ' '
        && "[]\"".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    text = line.substring(start, at);
    return word ? Kind.WORD : first == '[' ? Kind.OPEN : Kind.CLOSE;
  }

  private boolean nextLine() throws IOException {
    boolean more = source.nextLine();
    line = more ? source.line() : "";
    at = 0;
    return more;
  }

  private String readString() throws IOException {
    long firstLine = source.lineNumber();
    StringBuilder string = new StringBuilder();
    while (line.indexOf('"', at) < 0) {
      string.append(line, at, line.length()).append('\n');
      if (!nextLine()) {
        throw source.errorAt(firstLine, "a string is not closed");
      }
    }
    int end = line.indexOf('"', at);
    string.append(line, at, end);
    at = end + 1;
    return string.toString();
  }

  private static String resolve(MatchResult reference) {
    String resolved = reference.group();
    if (reference.group(3) != null) {
      resolved = ENTITIES.getOrDefault(reference.group(3), resolved);
    } else {
      boolean decimal = reference.group(1) != null;
      int point = Integer.parseInt(reference.group(decimal ? 1 : 2), decimal ? 10 : 16);
      resolved = Character.isValidCodePoint(point) ? Character.toString(point) : resolved;
    }
    return Matcher.quoteReplacement(resolved);
  }
}
