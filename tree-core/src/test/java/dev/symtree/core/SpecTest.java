package dev.symtree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
  private static final Parameter<Integer> HEIGHT = Parameter.integer("height", "", 3, 0, 60);
  private static final Parameter<Long> SEED = Parameter.seed("seed", "", 0);
  private static final Parameter<Double> SHARE = Parameter.decimal("share", "", 0.5, 0, 1);
  private static final Parameter<Boolean> FAST = Parameter.flag("fast", "", false);
  private static final Parameter<String> SIDE = Parameter.choice("side", "", "left", "right");
  private static final Plugin PLUGIN =
      new Fixtures.Named(Guarantee.DETERMINISTIC) {
        @Override
        public List<Parameter<?>> parameters() {
          return List.of(HEIGHT, SEED, SHARE, FAST, SIDE);
        }
      };

  @Test
  void readsTypedValuesAndFillsInDefaults() {
    Arguments arguments =
        Spec.parse("fixture: height = 60,fast,seed=-9223372036854775808").argumentsFor(PLUGIN);
    assertThat(arguments.get(HEIGHT)).isEqualTo(60);
    assertThat(arguments.get(FAST)).isTrue();
    assertThat(arguments.get(SEED)).isEqualTo(Long.MIN_VALUE);
    assertThat(arguments.get(SIDE)).isEqualTo("left");
    assertThat(arguments.isGiven(SHARE)).isFalse();
  }

  @Test
  void printsWhatItReadsBack() {
    Spec spec = Spec.parse("a:x=1,flag").with("x", 2).with("y", "p:q=r");
    assertThat(spec).hasToString("a:x=2,flag=true,y=p:q=r").isEqualTo(Spec.parse(spec.toString()));
    assertThat(Spec.parse("a:")).hasToString("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "height=61 | fixture: height must be a whole number from 0 to 60, not '61'",
        "height=2.5 | not '2.5'",
        "height= | not ''",
        "share=NaN | share must be a number from 0.0 to 1.0",
        "fast=yes | fast must be true or false",
        "side=up | side must be one of left, right",
        "width=1 | unknown parameter 'width'; known: height, seed, share, fast, side",
        "fast,fast | gives fast twice",
        "=3 | a value without a key"
      })
  void namesTheBadSetting(String settings, String message) {
    assertThatThrownBy(() -> Spec.parse("fixture:" + settings).argumentsFor(PLUGIN))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
