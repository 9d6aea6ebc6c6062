package dev.symtree.graph.io;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.core.Plugins;
import dev.symtree.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads and writes graphs in any installed {@link GraphFormat}.
 *
 * <pre>{@code
 * Graph graph = GraphFiles.read(Path.of("network.graphml.gz"));
 * GraphFiles.write(graph, Path.of("network.s6"));
 * }</pre>
 *
 * <p>Reading takes the format from content and name together, unpacks gzip, and throws {@link
 * GraphFormatException} for bad input. All methods are safe to call from many threads.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /** Reads the only graph of a file with the default options. */
  public static Graph read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads the only graph of a file. A file with several is an error; {@link #open} reads those. */
  public static Graph read(Path file, ReadOptions options) throws IOException {
    try (GraphInput input = open(file, options)) {
      return input.readOne();
    }
  }

  /** Opens a file of any number of graphs. */
  public static GraphInput open(Path file, ReadOptions options) throws IOException {
    return open(Files.newInputStream(file), file, options);
  }

  /**
   * Opens the stream of a file, for a caller that has looked at it first. Unlike a mere name, the
   * path lets a format of several files find the others.
   */
  public static GraphInput open(InputStream stream, Path file, ReadOptions options)
      throws IOException {
    return open(stream, file.toString(), new Companions(file), options);
  }

  /**
   * Opens a stream, which is closed with the result or on failure.
   *
   * @param name what messages call the stream; its extension helps to find the format
   */
  public static GraphInput open(InputStream stream, String name, ReadOptions options)
      throws IOException {
    return open(stream, name, new Companions(null), options);
  }

  private static GraphInput open(
      InputStream stream, String name, Companions companions, ReadOptions options)
      throws IOException {
    try {
      return new GraphInput(stream, name, companions, options);
    } catch (IOException | RuntimeException e) {
      try (stream;
          companions) {
        throw e;
      }
    }
  }

  /**
   * Returns the installed format of a name, such as {@code dimacs}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the known names
   */
  public static GraphFormat format(String name) {
    return Plugins.installed().find(GraphFormat.class, name);
  }

  /** Returns the format that a file's extension stands for. A final {@code .gz} is skipped. */
  public static Optional<GraphFormat> formatOf(Path file, Plugins plugins) {
    return Optional.ofNullable(
        Detection.byExtension(plugins.all(GraphFormat.class), file.toString()));
  }

  /**
   * Writes a graph in the format of the file's extension.
   *
   * @throws IllegalArgumentException if no format has this extension
   */
  public static void write(Graph graph, Path file) throws IOException {
    Optional<GraphFormat> format = formatOf(file, Plugins.installed());
    checkArgument(format.isPresent(), "no format has the extension of %s", file);
    write(List.of(graph), file, format.get());
  }

  /**
   * Writes graphs to a file that appears whole or not at all, gzipped if its name ends in {@code
   * .gz}.
   *
   * @throws UnwritableGraphException if the format cannot hold them
   */
  public static void write(Iterable<Graph> graphs, Path file, GraphFormat format)
      throws IOException {
    try (AtomicFile target = AtomicFile.create(file)) {
      GraphWriter writer = format.writer(target.stream());
      for (Graph graph : graphs) {
        writer.write(graph);
      }
      writer.finish();
      target.commit();
    }
  }
}
