package dev.symtree.spark;

import com.google.common.collect.AbstractIterator;
import dev.symtree.core.Limit;
import dev.symtree.graph.Canonizer;
import dev.symtree.graph.GraphCanonization;
import dev.symtree.graph.io.GraphBatch;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The first stage: finds the keys of some shares of the input, combines equal ones, and gives out
 * blocks by the hash of the key. Last comes its {@link Census} report, in the extra bucket.
 */
final class KeyTask extends AbstractIterator<Iterator<Tuple2<Integer, byte[]>>> {
  /** The memory at which a task passes on what it has collected. */
  static final int BUFFER_BYTES = 16 << 20;

  private final Iterator<Share> shares;
  private final Settings settings;
  private final Buckets buckets;
  private final Configuration hadoop;
  private final TaskContext task = TaskContext.get();
  private final Canonizer canonizer;
  private final ClassTable table = new ClassTable();
  private final Entry entry = new Entry();
  private final Census.Report report = new Census.Report();
  private @Nullable Share share;
  private @Nullable GraphInput input;
  private long ordinal;
  private boolean finished;

  KeyTask(List<Share> shares, Settings settings, Buckets buckets, Configuration hadoop) {
    this.shares = shares.iterator();
    this.settings = settings;
    this.buckets = buckets;
    this.hadoop = hadoop;
    canonizer = settings.canonizer();
  }

  @Override
  protected @Nullable Iterator<Tuple2<Integer, byte[]>> computeNext() {
    if (finished) {
      return endOfData();
    }
    while (!finished && table.bytes() < BUFFER_BYTES) {
      if (share == null && !shares.hasNext()) {
        finished = true;
      } else {
        share = share == null ? shares.next() : share;
        readBatch(share);
      }
    }
    Buckets.Packer packer = new Buckets.Packer(buckets);
    for (int index = 0; index < table.count(); index++) {
      table.get(index, entry);
      packer.add(buckets.ofHash(entry.hash()), entry);
    }
    table.clear();
    if (finished) {
      report.addReceipts(buckets, packer);
    }
    List<Tuple2<Integer, byte[]>> blocks = packer.drain();
    if (finished) {
      blocks.add(new Tuple2<>(buckets.count(), report.toBytes()));
    }
    return blocks.iterator();
  }

  private void readBatch(Share current) {
    Piece piece = current.piece();
    try {
      if (input == null) {
        input = Lines.open(piece.open(hadoop), piece.name());
        ordinal = 0;
      }
      Optional<GraphBatch> batch = input.nextBatch();
      if (batch.isPresent()) {
        add(batch.get(), current);
      } else {
        close();
      }
    } catch (GraphFormatException e) {
      throw InputFault.malformed(piece, e);
    } catch (IOException e) {
      throw new UncheckedIOException(piece.name() + ": " + e.getMessage(), e);
    }
  }

  private void add(GraphBatch batch, Share current) throws GraphFormatException {
    int first = Math.floorMod(current.turn() - ordinal, current.turns());
    for (int i = first; i < batch.size(); i += current.turns()) {
      if (task.isInterrupted()) {
        throw new TaskKilledException();
      }
      long position = Piece.position(current.piece().index(), ordinal + i);
      GraphCanonization result = canonizer.canonize(batch.graph(i));
      byte[] key =
          result.form().isPresent()
              ? result.form().get().key().toBytes()
              : undecided(current.piece(), position, result.limit().orElseThrow());
      entry.set(key, batch.line(i).orElseThrow(), position, 1);
      table.add(entry);
      report.count(entry);
    }
    ordinal += batch.size();
  }

  /** A key that holds the position, so that nothing is ever merged with it. */
  private byte[] undecided(Piece piece, long position, Limit limit) {
    if (limit == Limit.INTERRUPT) {
      throw new TaskKilledException();
    } else if (!settings.lists(limit)) {
      throw InputFault.undecided(piece, Piece.ordinal(position), limit);
    }
    ByteBuffer key = ByteBuffer.allocate(2 + Long.BYTES);
    return key.put(Entry.UNDECIDED).put((byte) limit.ordinal()).putLong(position).array();
  }

  /** The limit that an undecided graph has met. */
  static Limit limitOf(Entry undecided) {
    return Limit.values()[undecided.keyBytes[undecided.keyStart + 1]];
  }

  void close() {
    try (GraphInput open = input) {
      input = null;
      share = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
