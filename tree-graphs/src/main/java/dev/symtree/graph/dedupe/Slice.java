package dev.symtree.graph.dedupe;

import dev.symtree.graph.Canonizer;
import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphBatch;
import java.io.IOException;

/** One thread's share of a batch, with the keys that it finds. */
final class Slice {
  final GraphBatch batch;
  final int from;

  /** Kept, so that the one thread that reports classes need not parse them again. */
  final Graph[] graphs;

  final byte[][] keys;
  final int[] hashes;

  /** The number of keys found. After a failure, the next graph is the one that failed. */
  int known;

  Slice(GraphBatch batch, int from, int length) {
    this.batch = batch;
    this.from = from;
    this.graphs = new Graph[length];
    this.keys = new byte[length][];
    this.hashes = new int[length];
  }

  Slice findKeys(Canonizer canonizer) throws IOException {
    for (; known < keys.length; known++) {
      KeyPipeline.checkInterrupt();
      graphs[known] = batch.graph(from + known);
      keys[known] = canonizer.key(graphs[known]).toBytes();
      hashes[known] = KeyTable.hash(keys[known]);
    }
    return this;
  }
}
