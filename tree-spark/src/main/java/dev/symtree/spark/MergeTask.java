package dev.symtree.spark;

import com.google.common.collect.AbstractIterator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The second stage: merges the entries of each bucket on their whole keys, and gives out the
 * finished classes in blocks by the position of their first graphs.
 */
final class MergeTask extends AbstractIterator<Iterator<Tuple2<Integer, byte[]>>> {
  private final SortedBlocks blocks;
  private final Census census;
  private final int ranges;
  private final boolean keepsKeys;
  private final Buckets.Packer packer;
  private final ClassTable table = new ClassTable();
  private final Entry entry = new Entry();
  private long receipts;

  MergeTask(
      Iterator<Tuple2<Integer, byte[]>> blocks, Census census, Buckets ranges, boolean keepsKeys) {
    this.blocks = new SortedBlocks(blocks);
    this.census = census;
    this.ranges = ranges.count();
    this.keepsKeys = keepsKeys;
    packer = new Buckets.Packer(ranges);
  }

  @Override
  protected @Nullable Iterator<Tuple2<Integer, byte[]>> computeNext() {
    if (!blocks.hasBucket()) {
      census.checkReceipts(receipts);
      return endOfData();
    }
    while (blocks.hasBucket() && packer.bytes() < KeyTask.BUFFER_BYTES) {
      blocks.readBucket(bytes -> merge(new Block(bytes)));
      packClasses();
    }
    return packer.drain().iterator();
  }

  private void merge(Block block) {
    for (int offset = 0; offset < block.length(); ) {
      offset = block.read(offset, entry);
      table.add(entry);
    }
  }

  private void packClasses() {
    for (int index = 0; index < table.count(); index++) {
      table.get(index, entry);
      if (entry.keyLength == 0) {
        receipts += entry.size;
      } else {
        entry.keyLength = keepsKeys || entry.isUndecided() ? entry.keyLength : 0;
        packer.add(census.range(entry.position, ranges), entry);
      }
    }
    table.clear();
  }
}
