package dev.symtree.graph.dedupe;

import dev.symtree.core.LimitReachedException;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.GraphCanonization;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.io.GraphBatch;
import java.io.IOException;

/** One thread's share of a batch, with the keys that it finds. */
final class Slice {
  final GraphBatch batch;
  final int from;
  final byte[][] keys;
  final int[] hashes;

  /** The number of keys found. After a failure, the next graph is the one that failed. */
  int known;

  Slice(GraphBatch batch, int from, int length) {
    this.batch = batch;
    this.from = from;
    this.keys = new byte[length][];
    this.hashes = new int[length];
  }

  Slice findKeys(SearchOptions options) throws IOException {
    for (; known < keys.length; known++) {
      KeyPipeline.checkInterrupt();
      GraphCanonization result = Graphs.canonize(batch.graph(from + known), options);
      if (result.limit().isPresent()) {
        throw new LimitReachedException(result.limit().get());
      }
      keys[known] = result.form().orElseThrow().key().toBytes();
      hashes[known] = KeyTable.hash(keys[known]);
    }
    return this;
  }
}
