package dev.symtree.lab.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class TextTest {
  @Test
  void namesStayText() throws Exception {
    Svg svg = new Svg();
    String name = "</text><script>&\"'";
    svg.text("name", 0, 0, name + "\u0001");
    Element document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg.document(1, 1, name, ""))))
            .getDocumentElement();
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(document.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo(name + "\ufffd");
  }

  @ParameterizedTest
  @CsvSource({"999,999", "1000,1.0k", "9949,9.9k", "9950,10k", "999500,1.0M", "2147483647,2.1G"})
  void countsAreBrief(long count, String brief) {
    assertThat(Symbols.brief(count)).isEqualTo(brief);
  }

  @Test
  void shortenedNamesDifferWhereverTheNamesDo() {
    for (int at = 0; at < 100; at++) {
      String one = "x".repeat(at) + "A" + "😀".repeat(99 - at);
      String brief = Titles.shorten(one, one.replace('A', 'B'), 30);
      assertThat(brief).contains("A");
      assertThat(brief.codePoints())
          .hasSizeLessThanOrEqualTo(30)
          .noneMatch(letter -> Character.getType(letter) == Character.SURROGATE);
    }
  }
}
