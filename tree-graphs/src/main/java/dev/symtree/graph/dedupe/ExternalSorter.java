package dev.symtree.graph.dedupe;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A merge sort for more byte strings than fit into memory. */
final class ExternalSorter implements Closeable {
  /** So many files of one length are merged into one, which bounds the open files. */
  private static final int FAN_IN = 32;

  /** An array's header and padding, and its places in the list and in the sort's scratch space. */
  private static final int OVERHEAD_BYTES = 32;

  private final long memoryBytes;
  private final Path folder;
  private final List<byte[]> buffer = new ArrayList<>();
  private final List<SpillFile> files = new ArrayList<>();
  private long bufferedBytes;
  private long spills;

  ExternalSorter(long memoryBytes, Path folder) {
    this.memoryBytes = memoryBytes;
    this.folder = folder;
  }

  void add(byte[] record) throws IOException {
    buffer.add(record);
    bufferedBytes += record.length + OVERHEAD_BYTES;
    if (bufferedBytes > memoryBytes) {
      files.add(SpillFile.write(SortedRecords.sorting(buffer), folder));
      buffer.clear();
      bufferedBytes = 0;
      // The files are the digits of the count of spills, and each carry is a merge.
      for (long count = ++spills; count % FAN_IN == 0; count /= FAN_IN) {
        List<SpillFile> newest = files.subList(files.size() - FAN_IN, files.size());
        files.add(SpillFile.write(SortedRecords.merging(newest), folder));
        discard(files.subList(files.size() - 1 - FAN_IN, files.size() - 1));
      }
    }
  }

  /** All records. Call it once, after the last {@link #add}. */
  SortedRecords sorted() throws IOException {
    List<SortedRecords> sources = new ArrayList<>(files);
    sources.add(SortedRecords.sorting(buffer));
    return SortedRecords.merging(sources);
  }

  @Override
  public void close() throws IOException {
    buffer.clear();
    discard(files);
  }

  private static void discard(List<SpillFile> used) throws IOException {
    for (SpillFile file : used) {
      file.close();
    }
    used.clear();
  }
}
