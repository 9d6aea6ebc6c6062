package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our bytes against those of nauty's tools. */
@EnabledIfSystemProperty(named = "symtree.peers", matches = "true")
class NautyTest {
  @TempDir private Path folder;

  private String nauty(String input, String... command) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("input"), input);
    Process process = new ProcessBuilder(command).redirectInput(file.toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
    return output;
  }

  private static String convert(String text, String format) throws IOException {
    return Texts.write(format, Texts.read("-", text).graphs().toArray(Graph[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "4", "8", "16", "17", "62", "63", "130"})
  void agreesByteForByte(String order) throws IOException, InterruptedException {
    String graph6 = nauty("", "nauty-genrang", "-qg", "-S1", "-P9", order, "60");
    String sparse6 = nauty(graph6, "nauty-copyg", "-qs");
    assertThat(convert(graph6, "sparse6")).isEqualTo(sparse6);
    assertThat(convert(sparse6, "graph6")).isEqualTo(graph6);
    assertThat(convert(graph6, "digraph6")).isEqualTo(nauty(graph6, "nauty-copyg", "-qz"));
    assertThat(convert(nauty(graph6, "nauty-listg", "-d"), "graph6")).isEqualTo(graph6);
    assertThat(nauty(convert(graph6, "dreadnaut"), "nauty-dretog", "-q")).isEqualTo(graph6);

    String loops = nauty("", "nauty-genrang", "-qs", "-S2", "-l1", "-P9", order, "60");
    assertThat(convert(nauty(loops, "nauty-copyg", "-qih"), "sparse6")).isEqualTo(loops);
    String arcs = nauty("", "nauty-genrang", "-qz", "-S3", "-l1", "-P3", order, "20");
    assertThat(convert(nauty(arcs, "nauty-listg", "-d"), "digraph6")).isEqualTo(arcs);
  }
}
