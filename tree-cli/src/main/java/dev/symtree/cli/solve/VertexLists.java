package dev.symtree.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.graph.Graph;
import java.io.IOException;
import java.util.List;

/**
 * Writes orbits or cycles as JSON arrays of arrays of names. They may hold millions of vertices, so
 * names that are numbers do not become strings first.
 */
final class VertexLists {
  private static final int MAX_BUFFER = 4096;

  /** A name of ten digits with its quotes, and the brackets and commas around it. */
  private static final int LONGEST_ENTRY = 18;

  private final Graph graph;
  private final JsonGenerator json;

  /** The name of vertex 0 if all are counted on from it; otherwise negative. */
  private final long firstNumber;

  private final char[] buffer;
  private int length;

  VertexLists(Graph graph, JsonGenerator json) {
    this.graph = graph;
    this.json = json;
    firstNumber = graph.numberedFrom().orElse(-1);
    buffer = new char[(int) Math.min(MAX_BUFFER, (graph.vertexCount() + 1L) * LONGEST_ENTRY)];
  }

  /** Writes one value. No list is empty. */
  void write(List<ImmutableIntArray> lists) throws IOException {
    json.writeStartArray();
    for (int index = 0; index < lists.size(); index++) {
      if (firstNumber < 0) {
        writeNames(lists.get(index));
      } else {
        appendNumbers(lists.get(index), /* isFirst= */ index == 0);
      }
    }
    drain();
    json.writeEndArray();
  }

  private void writeNames(ImmutableIntArray vertices) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < vertices.length(); i++) {
      json.writeString(graph.name(vertices.get(i)));
    }
    json.writeEndArray();
  }

  private void appendNumbers(ImmutableIntArray vertices, boolean isFirst) throws IOException {
    if (!isFirst) {
      buffer[length++] = ',';
    }
    for (int i = 0; i < vertices.length(); i++) {
      if (length > buffer.length - LONGEST_ENTRY) {
        drain();
      }
      append(i == 0 ? '[' : ',', firstNumber + vertices.get(i));
    }
    buffer[length++] = ']';
  }

  private void append(char before, long number) {
    int end = length + 3;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    long rest = number;
    for (int at = end - 1; at > length + 1; at--) {
      // A division by ten, for numbers below 2^32, which early compiled code does not find itself.
      long tens = (rest * 0xCCCCCCCDL) >>> 35;
      buffer[at] = (char) ('0' + rest - 10 * tens);
      rest = tens;
    }
    buffer[length] = before;
    buffer[length + 1] = '"';
    buffer[end] = '"';
    length = end + 1;
  }

  private void drain() throws IOException {
    json.writeRaw(buffer, 0, length);
    length = 0;
  }
}
