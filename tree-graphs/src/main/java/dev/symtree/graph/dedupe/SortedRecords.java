package dev.symtree.graph.dedupe;

import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Byte strings in unsigned lexicographic order, to be read once. */
interface SortedRecords {
  /** The next record, or null at the end. */
  byte @Nullable [] next() throws IOException;

  /** Sorts the list in place, and reads it. */
  static SortedRecords sorting(List<byte[]> records) {
    records.sort(Arrays::compareUnsigned);
    Iterator<byte[]> rest = records.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }

  static SortedRecords merging(List<? extends SortedRecords> sources) throws IOException {
    record Head(byte[] record, SortedRecords source) {}
    PriorityQueue<Head> heads =
        new PriorityQueue<>((one, other) -> Arrays.compareUnsigned(one.record, other.record));
    for (SortedRecords source : sources) {
      byte[] first = source.next();
      if (first != null) {
        heads.add(new Head(first, source));
      }
    }
    return () -> {
      Head least = heads.poll();
      if (least == null) {
        return null;
      }
      byte[] following = least.source.next();
      if (following != null) {
        heads.add(new Head(following, least.source));
      }
      return least.record;
    };
  }
}
