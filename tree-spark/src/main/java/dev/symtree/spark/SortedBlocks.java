package dev.symtree.spark;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The blocks that a shuffle has brought to one partition, read one bucket at a time. */
final class SortedBlocks {
  private final Iterator<Tuple2<Integer, byte[]>> blocks;
  private @Nullable Tuple2<Integer, byte[]> next;

  SortedBlocks(Iterator<Tuple2<Integer, byte[]>> blocks) {
    this.blocks = blocks;
    advance();
  }

  boolean hasBucket() {
    return next != null;
  }

  void readBucket(Consumer<byte[]> reader) {
    int bucket = requireNonNull(next)._1();
    for (; next != null && next._1() == bucket; advance()) {
      reader.accept(next._2());
    }
  }

  private void advance() {
    next = blocks.hasNext() ? blocks.next() : null;
  }
}
