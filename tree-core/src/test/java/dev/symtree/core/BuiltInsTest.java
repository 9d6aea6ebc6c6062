package dev.symtree.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BuiltInsTest {
  @Test
  void onlyTheNamesOfTheFirstReleaseAreReserved() {
    assertThat(BuiltIns.isReserved(TreeGenerator.class, "rigid-binary")).isTrue();
    assertThat(BuiltIns.isReserved(TreeGenerator.class, "broom")).isFalse();
    assertThat(BuiltIns.isReserved(IsomorphismStrategy.class, "dfs")).isTrue();
    assertThat(BuiltIns.isReserved(CanonicalStrategy.class, "dfs")).isFalse();
  }
}
