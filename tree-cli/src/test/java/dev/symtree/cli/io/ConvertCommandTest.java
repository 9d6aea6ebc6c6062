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
  void writesARelabelledCopyForEachSeed() throws IOException {
    Path original = folder.resolve("a.g6");
    Cli.run("generate", "random-tree:vertices=30", "-o", original);
    String copy = Cli.run("convert", original, "--shuffle", 5, "--to", "g6").out();
    assertThat(copy)
        .isNotEqualTo(Files.readString(original))
        .isNotEqualTo(Cli.run("convert", original, "--shuffle", 6, "--to", "g6").out())
        .isEqualTo(Cli.run("convert", original, "--shuffle", 5, "--to", "g6").out());
    assertThat(new Cli().input(copy).execute("iso", "-", original).exitCode()).isZero();
  }

  @Test
  void passesOnTheOptionsThatSettleAReading() {
    String table = "id,a,b,x,y\n1,p,q,0,1\n2,q,p,0,1\n";
    assertThat(convert(table, "--info").err()).contains("--ends 2,3");
    assertThat(
            convert(table, "--to", "csv", "--ends", "a,b", "--edge-label", "x", "--edge-label", "y")
                .out())
        .isEqualTo("Source,Target,Label\np,q,\"[0;1;]\"\n");
    assertThat(convert("&BW?\n", "--to", "g6", "--undirected").out()).isEqualTo("Bo\n");
    assertThat(convert("1 1\n", "--info", "--bipartite").out()).contains("2 vertices");
    assertThat(convert(FORK, "--info", "--directed", "--undirected").err()).contains("not both");
  }

  @Test
  void findsTheOtherFilesOfACollection() throws IOException {
    Files.writeString(folder.resolve("S_graph_indicator.txt"), "1\n1\n2\n");
    Path arcs = Files.writeString(folder.resolve("S_A.txt"), "1, 2\n2, 1\n");
    assertThat(Cli.run("convert", arcs, "--to", "g6").lines()).containsExactly("A_", "@");
  }

  @Test
  void tellsAGraphInJsonFromATree() {
    String graph = "{\"graph\": {\"root\": 0}, \"nodes\": [{\"id\": 0}], \"links\": []}";
    assertThat(convert(graph, "--to", "g6").out()).isEqualTo("@\n");
    String tree =
        "{\"root\": [" + " ".repeat(2000) + "1, 2], \"format\": \"symtree-tree\", \"version\": 1}";
    assertThat(convert(tree, "--info").err()).contains("is a search tree");
  }

  @Test
  void theSymmetriesOfAFormulaAreInItsLiterals() {
    Cli.Result result = new Cli().input("p cnf 2 1\n1 -2 0\n").execute("aut", "-");
    assertThat(result.out()).contains("(1 -2)(-1 2)");
  }

  @Test
  void limitsCanBeChanged() {
    assertThat(convert(FORK, "--info", "--max-vertices", 2).err())
        .contains(":1: 3 vertices", "limit");
    assertThat(convert(FORK, "--info", "--max-vertices", 3).exitCode()).isZero();
  }
}
