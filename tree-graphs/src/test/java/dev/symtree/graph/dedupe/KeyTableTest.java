package dev.symtree.graph.dedupe;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The table compares whole keys, and stays within its memory. */
class KeyTableTest {
  @Test
  void equalHashesMergeNothing() {
    KeyTable table = new KeyTable(1 << 20);
    for (int round = 0; round < 2; round++) {
      for (int length = 0; length < 100; length++) {
        assertThat(table.putIfAbsent(new byte[length], -7, 100 * round + length)).isEqualTo(length);
      }
    }
  }

  @Test
  void keysOfAnyLengthSpreadOverPages() {
    KeyTable table = new KeyTable(1 << 26);
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 40_000; i++) {
        byte[] key = Arrays.copyOf(Ints.toByteArray(i), i % 15_000 == 7 ? 300_001 : 4 + i % 9);
        assertThat(table.putIfAbsent(key, KeyTable.hash(key), (1L << 40) + i + round))
            .isEqualTo((1L << 40) + i);
      }
    }
  }

  @Test
  void aFullTableRefusesEvenKeysThatWouldFit() {
    KeyTable table = new KeyTable(1000);
    assertThat(table.putIfAbsent(new byte[1], 0, 0)).isZero();
    assertThat(table.putIfAbsent(new byte[1000], 0, 1)).isEqualTo(KeyTable.FULL);
    assertThat(table.putIfAbsent(new byte[2], 0, 2)).isEqualTo(KeyTable.FULL);
    assertThat(table.putIfAbsent(new byte[1], 0, 3)).isZero();
  }
}
