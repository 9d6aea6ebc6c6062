package dev.symtree.graph.dedupe;

import com.google.common.primitives.ImmutableLongArray;
import dev.symtree.graph.dedupe.DedupeOptions.Detail;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Groups graphs by their keys.
 *
 * <p>Keys go into a table until it is full. From then on the table still recognises its own
 * classes, and all other graphs wait until the end, when sorting them by key brings each class
 * together. What cannot be reported at once is sorted back into the order of the input.
 */
final class Classes implements Closeable {
  private static final byte[] NOTHING = {};
  private static final int PREFETCHED_KEYS = 64;

  private final DedupeOptions options;
  private final Deduplicator.Sink sink;
  private final KeyTable table;

  /** Records of key length, key, position and original. */
  private final ExternalSorter unplaced;

  /** Records of a class's first position, a member's position and, for the first, its original. */
  private final ExternalSorter memberships;

  private long graphCount;

  Classes(DedupeOptions options, Deduplicator.Sink sink) {
    this.options = options;
    this.sink = sink;
    long eighth = options.memoryBytes / 8;
    table = new KeyTable(6 * eighth);
    unplaced = new ExternalSorter(eighth, options.folder);
    memberships = new ExternalSorter(eighth, options.folder);
  }

  long graphCount() {
    return graphCount;
  }

  /** Adds the graphs of a slice, as far as their keys are known. */
  void add(Slice slice) throws IOException {
    for (int i = 0; i < slice.known; i++) {
      if (i % PREFETCHED_KEYS == 0) {
        table.prefetch(slice.hashes, i, Math.min(slice.known, i + PREFETCHED_KEYS));
      }
      add(slice, i);
    }
  }

  private void add(Slice slice, int index) throws IOException {
    byte[] key = slice.keys[index];
    long position = graphCount;
    long first = table.putIfAbsent(key, slice.hashes[index], position);
    if (first == KeyTable.FULL) {
      byte[] original = original(slice, index).toBytes();
      ByteBuffer record =
          ByteBuffer.allocate(Integer.BYTES + key.length + Long.BYTES + original.length);
      unplaced.add(record.putInt(key.length).put(key).putLong(position).put(original).array());
    } else if (options.detail != Detail.FIRST) {
      byte[] original = first == position ? original(slice, index).toBytes() : NOTHING;
      addMembership(first, position, ByteBuffer.wrap(original));
    } else if (first == position) {
      sink.accept(new GraphClass(first, original(slice, index), 0, ImmutableLongArray.of()));
    }
    graphCount++;
  }

  void finish() throws IOException {
    placeTheRest();
    SortedRecords records = memberships.sorted();
    ByteBuffer record = wrapNext(records);
    while (record.hasRemaining()) {
      long first = record.getLong(0);
      Original original = Original.from(record.position(2 * Long.BYTES));
      long size = 0;
      ImmutableLongArray.Builder members = ImmutableLongArray.builder(0);
      do {
        size++;
        if (options.detail == Detail.MEMBERS) {
          members.add(record.getLong(Long.BYTES));
        }
        record = wrapNext(records);
      } while (record.hasRemaining() && record.getLong(0) == first);
      long knownSize = options.detail == Detail.FIRST ? 0 : size;
      sink.accept(new GraphClass(first, original, knownSize, members.build()));
    }
  }

  @Override
  public void close() throws IOException {
    try (memberships) {
      unplaced.close();
    }
  }

  private void placeTheRest() throws IOException {
    SortedRecords records = unplaced.sorted();
    ByteBuffer previousKey = ByteBuffer.wrap(NOTHING);
    long first = -1;
    for (ByteBuffer record = wrapNext(records); record.hasRemaining(); record = wrapNext(records)) {
      int keyEnd = Integer.BYTES + record.getInt();
      long position = record.position(keyEnd).getLong();
      ByteBuffer key = record.slice(0, keyEnd);
      if (!key.equals(previousKey)) {
        previousKey = key;
        first = position;
        addMembership(first, position, record);
      } else if (options.detail != Detail.FIRST) {
        addMembership(first, position, ByteBuffer.wrap(NOTHING));
      }
    }
    unplaced.close();
  }

  private void addMembership(long first, long member, ByteBuffer original) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(2 * Long.BYTES + original.remaining());
    memberships.add(record.putLong(first).putLong(member).put(original).array());
  }

  private Original original(Slice slice, int index) {
    Optional<byte[]> line =
        options.verbatimLines ? slice.batch.line(slice.from + index) : Optional.empty();
    return line.isPresent()
        ? new Original.Line(line.get())
        : new Original.Parsed(slice.graphs[index]);
  }

  /** An empty buffer at the end. */
  private static ByteBuffer wrapNext(SortedRecords records) throws IOException {
    KeyPipeline.checkInterrupt();
    byte[] record = records.next();
    return ByteBuffer.wrap(record == null ? NOTHING : record);
  }
}
