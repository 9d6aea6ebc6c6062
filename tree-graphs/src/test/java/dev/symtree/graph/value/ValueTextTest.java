package dev.symtree.graph.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stored keys hold these spellings, so they are pinned. */
class ValueTextTest {
  @Test
  void equalNumbersOfAnyTypeAgree() {
    assertThat(Stream.of(200, 200L, 200f, 200.0, new BigDecimal("2.00E2"), BigInteger.valueOf(200)))
        .allMatch(number -> ValueText.of(number).equals("200"));
    assertThat(ValueText.of(0x1p60)).isEqualTo(ValueText.of(1L << 60));
    assertThat(Stream.of(0.1, 0.1f, -0.0, 1e-7, 0.1 + 0.2, Double.NaN).map(ValueText::of))
        .containsExactly("0.1", "0.1", "0", "0.0000001", "0.30000000000000004", "NaN");
    assertThat(ValueText.of(new BigDecimal("1e999999999"))).isEqualTo("1E+999999999");
  }

  @Test
  void everyDoubleAndFloatReadsBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      Double wide = Double.longBitsToDouble(random.nextLong());
      Float narrow = Float.intBitsToFloat(random.nextInt());
      assertThat(Double.valueOf(ValueText.of(wide))).isEqualTo(wide);
      assertThat(Float.valueOf(ValueText.of(narrow))).isEqualTo(narrow);
    }
  }

  @Test
  void anEnumIsItsNameWhateverItPrints() {
    assertThat(ValueText.of(ChronoUnit.HALF_DAYS)).isEqualTo("HALF_DAYS");
  }

  @Test
  void differentListsStayDifferent() {
    assertThat(ValueText.of(List.of("C", -1, true))).isEqualTo("[C;-1;true;]");
    Stream<List<?>> lists =
        Stream.of(
            List.of(),
            List.of(""),
            List.of("a", "b"),
            List.of("a;b"),
            List.of("a\\", "b"),
            List.of(List.of("a"), "b"),
            List.of(List.of("a", "b")));
    assertThat(lists.map(ValueText::of)).doesNotHaveDuplicates();
  }

  @Test
  void objectsWithoutAStableTextAreRefused() {
    for (Object value : List.of(new Object(), new int[] {1}, Set.of(1), List.of(Set.of(1)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ValueText.of(value))
          .withMessageContaining("as a colour or label; map it to");
    }
  }
}
