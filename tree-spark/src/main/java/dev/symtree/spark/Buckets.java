package dev.symtree.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.Partitioner;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The numbered buckets of a shuffle, in runs of equal length for the partitions. Spark sorts a
 * partition's blocks by bucket, on disk if need be, so a task holds only one bucket at a time.
 */
final class Buckets extends Partitioner {
  private static final long serialVersionUID = 1;

  /** Enough that a bucket fits a processor's cache, and few enough that blocks are not tiny. */
  private static final int USUAL_COUNT = 1024;

  private static final int LEAST_PER_PARTITION = 16;

  private final int partitions;
  private final int perPartition;

  Buckets(int partitions) {
    this(partitions, Math.max(LEAST_PER_PARTITION, USUAL_COUNT / partitions));
  }

  private Buckets(int partitions, int perPartition) {
    this.partitions = partitions;
    this.perPartition = perPartition;
  }

  int count() {
    return Math.multiplyExact(partitions, perPartition);
  }

  /** The same buckets, and after them a partition for bucket {@link #count}. */
  Partitioner withExtraPartition() {
    return new Buckets(partitions + 1, perPartition);
  }

  /** Uses the upper half of the hash, as {@link ClassTable} uses the lower. */
  int ofHash(long hash) {
    return (int) (((hash >>> Integer.SIZE) * count()) >>> Integer.SIZE);
  }

  int firstOf(int partition) {
    return partition * perPartition;
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object bucket) {
    return (Integer) bucket / perPartition;
  }

  /** Collects a task's entries into one block for each bucket. */
  static final class Packer {
    private final @Nullable Block[] blocks;
    private long bytes;

    Packer(Buckets buckets) {
      blocks = new Block[buckets.count()];
    }

    void add(int bucket, Entry entry) {
      Block block = blocks[bucket];
      if (block == null) {
        block = new Block();
        blocks[bucket] = block;
      }
      bytes -= block.length();
      block.append(entry);
      bytes += block.length();
    }

    long bytes() {
      return bytes;
    }

    /** Hands over all blocks, and starts anew. */
    List<Tuple2<Integer, byte[]>> drain() {
      List<Tuple2<Integer, byte[]>> full = new ArrayList<>();
      for (int bucket = 0; bucket < blocks.length; bucket++) {
        Block block = blocks[bucket];
        if (block != null) {
          full.add(new Tuple2<>(bucket, block.toBytes()));
          blocks[bucket] = null;
        }
      }
      bytes = 0;
      return full;
    }
  }
}
