package dev.symtree.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Closer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The third stage: puts the classes of a part of the input in order, and writes them. */
final class WriteTask {
  private static final int STREAM_BUFFER_BYTES = 1 << 16;

  /**
   * What one attempt of a task has written.
   *
   * @param files paths below the folder, which they keep below the output
   * @param members the sum of the classes' sizes
   */
  record Written(Path folder, List<String> files, long classes, long members, long undecided)
      implements Serializable {}

  private final Census census;
  private final ClassRows.Columns columns;
  private final Configuration hadoop;
  private final Path folder;
  private final String part;
  private final List<String> files = new ArrayList<>();
  private final Closer closer = Closer.create();
  private final Block range = new Block();
  private final Entry entry = new Entry();
  private long[] order = new long[256];
  private @Nullable OutputStream graphs;
  private @Nullable OutputStream undecidedList;
  private long classes;
  private long members;
  private long undecided;

  /** Each attempt has a folder of its own, so one that fails or comes second does no harm. */
  WriteTask(
      Census census, ClassRows.Columns columns, Path attempts, int parts, Configuration hadoop) {
    this.census = census;
    this.columns = columns;
    this.hadoop = hadoop;
    TaskContext task = TaskContext.get();
    folder = new Path(attempts, Long.toString(task.taskAttemptId()));
    int digits = Math.max(5, Integer.toString(parts).length());
    part = String.format(Locale.ROOT, "/part-%0" + digits + "d.", task.partitionId());
  }

  Written write(Iterator<Tuple2<Integer, byte[]>> sorted) throws IOException {
    try (closer) {
      // Even an empty table is written, since readers take the columns from it.
      ParquetWriter<Entry> rows =
          columns.sizes()
              ? closer.register(
                  ClassRows.open(file(Output.CLASSES, "parquet"), columns, census, hadoop))
              : null;
      SortedBlocks blocks = new SortedBlocks(sorted);
      while (blocks.hasBucket()) {
        range.clear();
        blocks.readBucket(range::append);
        writeRange(rows);
      }
    }
    return new Written(folder, files, classes, members, undecided);
  }

  private void writeRange(@Nullable ParquetWriter<Entry> rows) throws IOException {
    int count = sortRange();
    for (int i = 0; i < count; i++) {
      range.read((int) order[i], entry);
      if (entry.isUndecided()) {
        writeUndecided();
      } else {
        writeGraph();
        if (rows != null) {
          rows.write(entry);
        }
      }
    }
  }

  /** Sorts the entries' offsets by their graphs' distance from any one graph of the range. */
  private int sortRange() {
    range.read(0, entry);
    long origin = census.number(entry.position);
    int count = 0;
    for (int offset = 0; offset < range.length(); ) {
      int next = range.read(offset, entry);
      if (count == order.length) {
        order = Arrays.copyOf(order, 2 * count);
      }
      long distance = Math.toIntExact(census.number(entry.position) - origin);
      order[count++] = distance << Integer.SIZE | offset;
      offset = next;
    }
    Arrays.sort(order, 0, count);
    return count;
  }

  private void writeGraph() throws IOException {
    if (graphs == null) {
      String format = Lines.format(entry.lineBytes[entry.lineStart]);
      graphs = create(file(Output.GRAPHS, format.charAt(0) + "6"));
    }
    writeLine(graphs);
    classes++;
    members += entry.size;
  }

  private void writeUndecided() throws IOException {
    if (undecidedList == null) {
      undecidedList = create(file(Output.UNDECIDED, "tsv"));
    }
    String place = census.file(entry.position) + ":" + census.numberInFile(entry.position);
    String limit = KeyTask.limitOf(entry).name().toLowerCase(Locale.ROOT);
    undecidedList.write((place + "\t" + limit + "\t").getBytes(UTF_8));
    writeLine(undecidedList);
    undecided++;
  }

  private void writeLine(OutputStream out) throws IOException {
    out.write(entry.lineBytes, entry.lineStart, entry.lineLength);
    out.write('\n');
  }

  private Path file(String kind, String extension) {
    files.add(kind + part + extension);
    return new Path(folder, kind + part + extension);
  }

  private OutputStream create(Path file) throws IOException {
    return closer.register(
        new BufferedOutputStream(Storage.of(file, hadoop).create(file), STREAM_BUFFER_BYTES));
  }
}
