package dev.symtree.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void roundsLongOrdersAcrossPowersOfTen() {
    BigInteger power = BigInteger.TEN.pow(100);

    assertThat(Words.order(BigInteger.TWO.pow(64))).isEqualTo("18446744073709551616");
    assertThat(Words.order(BigInteger.TWO.pow(1000))).isEqualTo("about 1.0715e301");
    assertThat(Words.order(power)).isEqualTo("about 1.0000e100");
    assertThat(Words.order(power.subtract(BigInteger.ONE))).isEqualTo("about 1.0000e100");
  }

  @Test
  void quotesNamesThatWouldBeMisread() {
    assertThat(Words.vertex("Zürich")).isEqualTo("Zürich");
    assertThat(Words.vertex("")).isEqualTo("\"\"");
    assertThat(Words.vertex("a \"b\"")).isEqualTo("\"a \\\"b\\\"\"");
    assertThat(Words.vertex("a\n\033")).isEqualTo("\"a\\u000a\\u001b\"");
  }
}
