package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import dev.symtree.core.Plugins;
import dev.symtree.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Reads and writes graphs in memory. */
final class Texts {
  static final ReadOptions PLAIN = ReadOptions.defaults().withWarnings(warning -> {});

  static final List<String> READ_ONLY = List.of("tu", "multiline-adjlist");

  record Read(String format, List<Graph> graphs, List<String> warnings) {
    Graph graph() {
      return Iterables.getOnlyElement(graphs);
    }

    /** Such as {@code "a b=red | a-b:x"}: vertices with colours, then edges with labels. */
    String shape() {
      return String.join(" / ", graphs.stream().map(Texts::shape).toList());
    }
  }

  private Texts() {}

  static Read read(String name, String text) throws IOException {
    return read(name, text, PLAIN);
  }

  static Read read(String name, String text, ReadOptions options) throws IOException {
    return read(name, text.getBytes(UTF_8), options);
  }

  static Read read(String name, byte[] bytes, ReadOptions options) throws IOException {
    List<String> warnings = new ArrayList<>();
    InputStream in = new ByteArrayInputStream(bytes);
    try (GraphInput input = GraphFiles.open(in, name, options.withWarnings(warnings::add))) {
      return new Read(input.format().name(), input.readAll(), warnings);
    }
  }

  static String write(String format, Graph... graphs) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    GraphWriter writer = GraphFiles.format(format).writer(bytes);
    for (Graph graph : graphs) {
      writer.write(graph);
    }
    writer.finish();
    return bytes.toString(UTF_8);
  }

  static String shape(Graph graph) {
    List<String> parts = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      parts.add(
          graph.name(vertex) + (graph.color(vertex).isEmpty() ? "" : "=" + graph.color(vertex)));
    }
    parts.add("|");
    String link = graph.isDirected() ? ">" : "-";
    graph.forEachEdge(
        (from, to, label) ->
            parts.add(
                graph.name(from) + link + graph.name(to) + (label.isEmpty() ? "" : ":" + label)));
    return String.join(" ", parts);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static List<String> writtenFormats() {
    return formats().stream().filter(name -> !READ_ONLY.contains(name)).toList();
  }

  static List<String> formats() {
    return Plugins.installed().all(GraphFormat.class).stream().map(GraphFormat::name).toList();
  }
}
