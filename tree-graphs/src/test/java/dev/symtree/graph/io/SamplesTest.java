package dev.symtree.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
  @ParameterizedTest
  @MethodSource("dev.symtree.graph.io.Sample#all")
  void readsAsExpected(Sample sample) throws IOException {
    String error = sample.expected().get("error");
    if (error != null) {
      assertThatThrownBy(() -> Texts.read(sample.file(), sample.text(), sample.options()))
          .as(sample.title())
          .isInstanceOf(GraphFormatException.class)
          .hasMessageFindingMatch("^" + sample.file() + ":" + error);
      return;
    }
    Texts.Read read = Texts.read(sample.file(), sample.text(), sample.options());
    assertThat(read.format()).as(sample.title()).isEqualTo(sample.format());
    assertThat(read.shape()).as(sample.title()).isEqualTo(sample.expected().get(sample.format()));
    assertThat(String.join(" ", read.warnings()))
        .as(sample.title())
        .containsPattern(sample.expected().getOrDefault("warning", "^$"));
  }
}
