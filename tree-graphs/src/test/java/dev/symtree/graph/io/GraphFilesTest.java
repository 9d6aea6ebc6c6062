package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphFilesTest {
  private static final Graph PATH = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();

  @TempDir private Path folder;

  @Test
  void takesFormatAndCompressionFromTheName() throws IOException {
    Path file = folder.resolve("a.G6.gz");
    GraphFiles.write(PATH, file);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(in).hasContent("Bg\n");
    }
    assertThat(GraphFiles.read(file)).isEqualTo(PATH);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.g6"), "old");
    List<Graph> graphs = List.of(PATH, Graph.builder(1).addEdge(0, 0).build());
    assertThatThrownBy(() -> GraphFiles.write(graphs, file, GraphFiles.format("graph6")))
        .hasMessageContaining("loops");
    assertThat(file).hasContent("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void neverTakesOnlyTheFirstGraph() throws IOException {
    Path file = Files.writeString(folder.resolve("two.g6"), "Bg\nBw\n");
    assertThatThrownBy(() -> GraphFiles.read(file))
        .hasMessageContaining(":2: the file holds a second");
  }

  @Test
  void everyCutOfACompressedFileIsAnError() throws IOException {
    byte[] packed = Texts.gzip("0 1\n1 2\n2 3\n".repeat(30).getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> Texts.read("a.gz", cut, Texts.PLAIN))
          .isInstanceOf(GraphFormatException.class)
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void readsAStreamThatDeliversOneByteAtATime() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(Texts.gzip("Bg\r\n".repeat(20_000).getBytes(UTF_8)));
    members.write(Texts.gzip("Bg\r\n".getBytes(UTF_8)));
    InputStream pipe =
        new ByteArrayInputStream(members.toByteArray()) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (GraphInput input = GraphFiles.open(pipe, "-", Texts.PLAIN)) {
      assertThat(input.readAll()).hasSize(20_001).containsOnly(PATH);
    }
  }

  @Test
  void takesOtherEncodingsFromTheOptionOrTheXmlDeclaration() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    assertThat(
            Texts.read("-", "Łódź b\n".getBytes(polish), Texts.PLAIN.withEncoding(polish)).shape())
        .isEqualTo("Łódź b | Łódź-b");
    String xml =
        "<?xml version='1.0' encoding='windows-1250'?><graphml><graph><node id='Łódź'/></graph></graphml>";
    assertThat(Texts.read("-", xml.getBytes(polish), Texts.PLAIN).shape()).isEqualTo("Łódź |");
  }

  @Test
  void resolvesNoExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "hidden");
    String xml =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]>\n"
            + "<graphml><graph><node id='a'><data key='c'>&e;</data></node></graph></graphml>";
    assertThatThrownBy(() -> Texts.read("a.graphml", xml, Texts.PLAIN.withVertexColor("c")))
        .hasMessageStartingWith("a.graphml:1: a DOCTYPE");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST node id CDATA 'hidden'>");
    String external =
        "<!DOCTYPE graphml SYSTEM '"
            + dtd.toUri()
            + "'>\n<graphml><graph><node/></graph></graphml>";
    assertThatThrownBy(() -> Texts.read("a.graphml", external))
        .hasMessage("a.graphml:2: <node> lacks the attribute id");
  }

  @Test
  void deepNestingIsAnErrorUntilTheLimitIsRaised() throws IOException {
    String dot = "graph " + "{".repeat(50_000) + "}".repeat(50_000);
    assertThatThrownBy(() -> Texts.read("a.dot", dot)).hasMessageContaining("--max-nesting");
    String xml = "<graphml>" + "<graph>".repeat(5000) + "</graph>".repeat(5000) + "</graphml>";
    assertThatThrownBy(() -> Texts.read("-", xml)).hasMessageContaining("--max-nesting");
    assertThat(Texts.read("-", xml, Texts.PLAIN.withMaxNesting(5001)).shape()).isEqualTo("|");
  }

  @Test
  void warnsACallerWhoHasSetUpNoLogging() throws IOException {
    List<String> messages = new ArrayList<>();
    Logger logger = Logger.getLogger(GraphFiles.class.getName());
    logger.setFilter(entry -> !messages.add(entry.getMessage()));
    try {
      GraphFiles.read(Files.writeString(folder.resolve("a.txt"), "0 1 0.5\n"));
    } finally {
      logger.setFilter(null);
    }
    assertThat(messages).singleElement().asString().contains("a.txt: ignored column 3");
  }

  @Test
  void dreadnautTurnsDigraphsOffAgain() throws IOException {
    Graph arc = Graph.builder(2).directed(true).addEdge(0, 1).build();
    String text = Texts.write("dreadnaut", PATH, arc, PATH);
    assertThat(text).containsOnlyOnce("-d").contains("$$\n-d\nn=3");
    assertThat(Texts.read("-", text).graphs()).containsExactly(PATH, arc, PATH);
  }

  @Test
  void undirectedUndoesDirected() throws IOException {
    Random random = new Random(8);
    for (int round = 0; round < 200; round++) {
      Graph graph = RandomGraphs.next(random);
      if (!graph.isDirected()) {
        String gml = Texts.write("gml", graph);
        String arcs =
            Texts.write("gml", Texts.read("-", gml, Texts.PLAIN.withDirected(true)).graph());
        assertThat(Texts.read("-", arcs, Texts.PLAIN.withUndirected(true)).shape())
            .isEqualTo(Texts.shape(graph));
      }
    }
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Texts.read("-", "Bg\n")).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    Graph graph = Graph.builder(2).addEdge(0, 1, "-3").names(List.of("=1+1", "@x")).build();
    assertThat(Texts.write("csv", graph)).isEqualTo("Source,Target,Label\n\"'=1+1\",\"'@x\",-3\n");
  }
}
