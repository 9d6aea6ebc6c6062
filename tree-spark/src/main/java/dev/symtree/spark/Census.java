package dev.symtree.spark;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;

/** What the first stage has read. It turns positions into places in files and in the output. */
final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] names;

  /** For each piece, the graphs of its file that precede it. */
  private final long[] graphsBefore;

  /** For each piece and for the end, the graphs and their bytes in all earlier pieces. */
  private final long[] firstGraph;

  private final long[] firstByte;
  private long receipts;

  Census(List<Piece> pieces, List<byte[]> reports) {
    names = pieces.stream().map(Piece::name).toArray(String[]::new);
    graphsBefore = new long[names.length];
    firstGraph = new long[names.length + 1];
    firstByte = new long[names.length + 1];
    for (byte[] report : reports) {
      ByteBuffer in = ByteBuffer.wrap(report);
      while (in.remaining() > Long.BYTES) {
        int piece = in.getInt();
        firstGraph[piece + 1] += in.getLong();
        firstByte[piece + 1] += in.getLong();
      }
      receipts += in.getLong();
    }
    for (int piece = 0; piece < names.length; piece++) {
      firstGraph[piece + 1] += firstGraph[piece];
      firstByte[piece + 1] += firstByte[piece];
      if (pieces.get(piece).start() > 0) {
        graphsBefore[piece] = graphsBefore[piece - 1] + firstGraph[piece] - firstGraph[piece - 1];
      }
    }
  }

  long graphs() {
    return firstGraph[names.length];
  }

  long bytes() {
    return firstByte[names.length];
  }

  String file(long position) {
    return names[Piece.index(position)];
  }

  /** The number of a graph in its file, from 1. */
  long numberInFile(long position) {
    return graphsBefore[Piece.index(position)] + Piece.ordinal(position) + 1;
  }

  /** The number of a graph in the whole input, from 0. */
  long number(long position) {
    return firstGraph[Piece.index(position)] + Piece.ordinal(position);
  }

  /** Cuts the input into ranges of about equal bytes. Later graphs never get earlier ranges. */
  int range(long position, int ranges) {
    int piece = Piece.index(position);
    double part = (double) Piece.ordinal(position) / (firstGraph[piece + 1] - firstGraph[piece]);
    long offset = firstByte[piece] + (long) (part * (firstByte[piece + 1] - firstByte[piece]));
    return (int) (offset / (bytes() / ranges + 1));
  }

  /**
   * A task that Spark runs again may spend its time budget on other graphs. Had some partitions
   * read the first run and some the second, a graph could be lost. So each task sends all of them a
   * receipt for its undecided graphs, and each partition checks the sum.
   */
  void checkReceipts(long sum) {
    checkState(
        sum == receipts,
        "a task was repeated and left other graphs undecided; a node budget avoids this");
  }

  /** One task's part of the census. */
  static final class Report {
    private static final byte[] NOTHING = {};

    private final ByteArrayDataOutput pieces = ByteStreams.newDataOutput();
    private int piece;
    private long graphs;
    private long bytes;
    private long receipt;

    void count(Entry graph) {
      if (Piece.index(graph.position) != piece) {
        endPiece();
        piece = Piece.index(graph.position);
      }
      graphs++;
      bytes += graph.lineLength;
      if (graph.isUndecided()) {
        receipt += Entry.mix(graph.position + 1);
      }
    }

    /** A receipt is the size of an entry with an empty key, so that merging adds them up. */
    void addReceipts(Buckets buckets, Buckets.Packer packer) {
      Entry entry = new Entry();
      entry.set(NOTHING, NOTHING, 0, receipt);
      for (int partition = 0; receipt != 0 && partition < buckets.numPartitions(); partition++) {
        packer.add(buckets.firstOf(partition), entry);
      }
    }

    byte[] toBytes() {
      endPiece();
      pieces.writeLong(receipt);
      return pieces.toByteArray();
    }

    private void endPiece() {
      if (graphs > 0) {
        pieces.writeInt(piece);
        pieces.writeLong(graphs);
        pieces.writeLong(bytes);
      }
      graphs = 0;
      bytes = 0;
    }
  }
}
