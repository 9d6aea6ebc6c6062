package dev.symtree.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String FORK = "p edge 3 2\ne 1 2\ne 1 3\n";

  @TempDir private Path folder;

  private static Cli.Result convert(String input, Object... options) {
    return new Cli()
        .input(input)
        .execute(Stream.concat(Stream.of("convert", "-"), Stream.of(options)).toArray());
  }

  @Test
  void writesTheFormatOfANameOrAnExtension() {
    assertThat(convert(FORK, "--to", "digraph6", "--directed").out()).isEqualTo("&BW?\n");
    assertThat(convert(FORK, "--to", "G6").out()).isEqualTo("Bo\n");
    assertThat(convert(FORK, "--to", "png").err()).contains("unknown", "png", "graph6");
    assertThat(convert(FORK).err()).contains("--to");
  }

  @Test
  void tellsHowEachGraphWasRead() {
    assertThat(convert("Bo\n:Ab\n", "--info").lines())
        .containsExactly(
            "standard input: graph6, 3 vertices, 2 edges, undirected",
            "standard input: graph6, 2 vertices, 2 edges, undirected, parallel edges");
    Cli.Result labelled = convert("a:b:x\n", "--json", "--edge-label", 3, "--delimiter", ":");
    assertThat(labelled.json().get("edgeLabels").asBoolean()).isTrue();
    assertThat(labelled.json().get("vertices").asInt()).isEqualTo(2);
  }

  @Test
  void convertsAFileInPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("a.g6"), FORK);
    assertThat(Cli.run("convert", file, "-o", file).exitCode()).isZero();
    assertThat(file).hasContent("Bo\n");
  }

  @Test
  void leavesNoFileAfterAFault() {
    Cli.Result result = convert("Bo\nB\n", "-o", folder.resolve("a.s6"));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("standard input:2: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void namesTheFileThatIsAtFault() {
    Path missing = folder.resolve("none").resolve("a.g6");
    assertThat(convert(FORK, "-o", missing).err())
        .contains("cannot write " + missing + ": no such folder");
    assertThat(Cli.run("convert", missing, "--info").err()).contains(missing + ": no such file");
    assertThat(Cli.run("convert", folder, "--info").err()).contains(folder + ": a folder");
    assertThat(convert(FORK, "-", "--info").err()).contains("only once");
  }

  @Test
  void limitsCanBeChanged() {
    assertThat(convert(FORK, "--info", "--max-vertices", 2).err())
        .contains(":1: 3 vertices", "limit");
    assertThat(convert(FORK, "--info", "--max-vertices", 3).exitCode()).isZero();
  }
}
