package dev.symtree.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;

class MergingTest {
  private final Entry entry = new Entry();

  @Test
  void keysWithOneHashStayApart() {
    Map<Integer, byte[]> byHash = new HashMap<>();
    byte[] first = null;
    byte[] second = null;
    for (int i = 0; first == null; i++) {
      second = ("key" + i).getBytes(UTF_8);
      entry.set(second, second, 0, 1);
      first = byHash.put((int) entry.hash(), second);
    }
    ClassTable table = new ClassTable();
    for (byte[] key : List.of(first, second, first)) {
      entry.set(key, key, 0, 1);
      table.add(entry);
    }
    assertThat(contents(table))
        .containsExactly(new String(first, UTF_8) + " 0 2", new String(second, UTF_8) + " 0 1");
  }

  @Test
  void theEarliestGraphStaysAndSizesAddUp() {
    ClassTable table = new ClassTable();
    for (int piece : new int[] {300, 2, Piece.MAX_COUNT - 1}) {
      byte[] line = ("piece" + piece).getBytes(UTF_8);
      entry.set(new byte[] {1}, line, Piece.position(piece, 5_000_000_000L), 3_000_000_000L);
      table.add(entry);
    }
    assertThat(contents(table))
        .containsExactly("piece2 " + Piece.position(2, 5_000_000_000L) + " 9000000000");
  }

  @Test
  void aRepeatedTaskMustLeaveTheSameGraphsUndecided() {
    assertThat(mergeAfter(report(0), report(0))).isZero();
    assertThatIllegalStateException().isThrownBy(() -> mergeAfter(report(0), report(1)));
    assertThatIllegalStateException()
        .isThrownBy(() -> mergeAfter(report(0), new Census.Report()))
        .withMessageContaining("left other graphs undecided");
  }

  private Census.Report report(long undecidedPosition) {
    Census.Report report = new Census.Report();
    entry.set(new byte[] {Entry.UNDECIDED}, new byte[] {'?'}, undecidedPosition, 1);
    report.count(entry);
    return report;
  }

  /** Merges the receipts of one run, when the driver has seen another, and counts the blocks. */
  private static int mergeAfter(Census.Report seenByDriver, Census.Report seenByTask) {
    Piece piece = new Piece(0, new Path("in"), "in", 0, Piece.FILE_END);
    Census census = new Census(List.of(piece), List.of(seenByDriver.toBytes()));
    Buckets buckets = new Buckets(1);
    Buckets.Packer packer = new Buckets.Packer(buckets);
    seenByTask.addReceipts(buckets, packer);
    return Iterators.size(
        Iterators.concat(new MergeTask(packer.drain().iterator(), census, buckets, false)));
  }

  private List<String> contents(ClassTable table) {
    List<String> classes = new ArrayList<>();
    for (int index = 0; index < table.count(); index++) {
      table.get(index, entry);
      String line = new String(entry.lineBytes, entry.lineStart, entry.lineLength, UTF_8);
      classes.add(line + " " + entry.position + " " + entry.size);
    }
    return classes;
  }
}
