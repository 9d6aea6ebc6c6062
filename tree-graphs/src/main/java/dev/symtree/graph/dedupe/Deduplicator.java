package dev.symtree.graph.dedupe;

import static com.google.common.base.Preconditions.checkState;

import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphBatch;
import dev.symtree.graph.io.GraphReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * Sorts graphs into isomorphism classes, and reports each class once, in the order of the first
 * graphs. Two graphs are merged only if their whole canonical keys are equal.
 *
 * <p>Add all graphs, call {@link #finish}, and close in any case. It belongs to one thread, on
 * which it also calls the sink; other threads parse and canonize. So a graph's failure may surface
 * in a later call than the one that added it: an {@link IOException} for a malformed graph, and a
 * {@link LimitReachedException} for a spent budget or an interrupt. After one, only {@link
 * #graphCount} and {@link #close} may be called.
 */
public final class Deduplicator implements Closeable {
  /** Receives the classes. */
  @FunctionalInterface
  public interface Sink {
    /** Receives the next class. */
    void accept(GraphClass found) throws IOException;
  }

  private final Classes classes;
  private final KeyPipeline keys;
  private boolean usable = true;

  private Deduplicator(DedupeOptions options, Sink sink) {
    classes = new Classes(options, sink);
    keys = new KeyPipeline(options.graphs, classes);
  }

  /**
   * Starts without graphs.
   *
   * @throws IllegalArgumentException if the strategy is unknown, or has a bad setting
   */
  public static Deduplicator open(DedupeOptions options, Sink sink) {
    SearchOptions search = options.graphs.search();
    search.strategy().argumentsFor(search.resolve(CanonicalStrategy.class));
    return new Deduplicator(options, sink);
  }

  /** Adds a graph. */
  public void add(Graph graph) throws IOException {
    beginStep();
    keys.submit(GraphBatch.of(graph));
    usable = true;
  }

  /** Adds all that is left in a reader, and returns how many graphs that were. */
  public long addAll(GraphReader reader) throws IOException {
    beginStep();
    long count = 0;
    for (Optional<GraphBatch> batch = next(reader); batch.isPresent(); batch = next(reader)) {
      keys.submit(batch.get());
      count += batch.get().size();
    }
    usable = true;
    return count;
  }

  /** Ends the input, and reports all classes that have not been reported. */
  public void finish() throws IOException {
    beginStep();
    keys.drain();
    classes.finish();
  }

  /** The graphs sorted in so far. After a graph has failed, this is its position. */
  public long graphCount() {
    return classes.graphCount();
  }

  /** Ends the threads, and deletes the temporary files. */
  @Override
  public void close() throws IOException {
    usable = false;
    keys.close();
    classes.close();
  }

  /** A step that throws leaves this unusable, since it may have lost graphs. */
  private void beginStep() {
    checkState(usable, "this deduplicator has finished, failed or been closed");
    usable = false;
  }

  /** What precedes a fault is handled first, so that the outcome is the same on any threads. */
  private Optional<GraphBatch> next(GraphReader reader) throws IOException {
    try {
      return reader.nextBatch();
    } catch (IOException e) {
      keys.drain();
      throw e;
    }
  }
}
