package dev.symtree.cli.dedupe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.symtree.cli.Cli;
import dev.symtree.cli.Cli.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code dedupe} prints, and how it fails. */
class DedupeCommandTest {
  /** A path, a triangle, the path in another numbering, and the first path in sparse6. */
  private static final String LINES = ">>graph6<<Bg\r\nBw\r\nBo\r\n:Bd\r\n";

  @TempDir private Path folder;

  @Test
  void writesTheFirstOfEachClassAsItWasRead() {
    assertThat(dedupe(LINES)).isEqualTo(new Result(0, "Bg\nBw\n", ""));
    assertThat(dedupe(LINES, "--memory", "0.01k", "--temp-dir", folder).out())
        .isEqualTo("Bg\nBw\n");
    assertThat(dedupe(LINES, "--to", "sparse6").lines()).containsExactly(":Bd", ":BcN");
  }

  @Test
  void inputsMayDifferInFormat() throws IOException {
    Path edge = Files.writeString(folder.resolve("edge.dimacs"), "p edge 2 1\ne 1 2\n");
    assertThat(dedupe(LINES, edge, "cycle:vertices=3").out()).isEqualTo("Bg\nBw\nA_\n");
    assertThat(new Cli().input("A_\nA?\n").execute("dedupe", edge, "-").lines())
        .containsExactly("p edge 2 1", "e 1 2", "p edge 2 0");
  }

  @Test
  void listsSizesAndMembersByInput() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.g6"), "");
    Path more = Files.writeString(folder.resolve("more.g6"), "A_\nBw\n");
    assertThat(dedupe(LINES, "--sizes").lines()).containsExactly("3\tstdin:1", "1\tstdin:2");
    Result result = dedupe(LINES, empty, more, "--members");
    assertThat(result.lines())
        .containsExactly(
            "3\tstdin:1\tstdin:3\tstdin:4", "2\tstdin:2\t" + more + ":2", "1\t" + more + ":1");
    assertThat(result.err()).contains("empty.g6: the file holds no graph");
  }

  @Test
  void jsonAndAnOutputFileGoTogether() {
    assertThat(dedupe(LINES, "--json").lines())
        .first()
        .isEqualTo("{\"size\":3,\"first\":{\"input\":\"-\",\"graph\":1},\"line\":\"Bg\"}");
    Path file = folder.resolve("distinct.g6");
    List<JsonNode> classes = dedupe(LINES, "--json", "--members", "-o", file).jsonLines();
    assertThat(classes.get(0).get("members").findValuesAsText("graph"))
        .containsExactly("1", "3", "4");
    assertThat(file).hasContent("Bg\nBw\n");
  }

  @Test
  void warnsOfAnOptionThatSeparatesNothing() {
    assertThat(dedupe(LINES, "--vertex-color", "element").err()).contains("no vertex has a colour");
  }

  @Test
  void aFormatForOneGraphSaysWhatToDo() throws IOException {
    Path one = Files.writeString(folder.resolve("one.csv"), "a,b\nb,c\n");
    Path two = Files.writeString(folder.resolve("two.csv"), "a,b\nb,c\nc,a\n");
    Result result = Cli.run("dedupe", one, two);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("two.csv:1", "more than one graph", "--members");
  }

  @Test
  void aFailureNamesItsPlaceAndLeavesNoFile() {
    Path file = folder.resolve("distinct.g6");
    Result malformed = dedupe("Bg\nBw\nD?\n", "--format", "graph6", "-o", file);
    assertThat(malformed.exitCode()).isEqualTo(2);
    assertThat(malformed.err()).contains(":3: graph6 needs");
    Result starved = dedupe("A_\n", "multipede:size=12", "--max-nodes", 3, "-o", file);
    assertThat(starved.exitCode()).isEqualTo(3);
    assertThat(starved.err()).contains("undecided at multipede:size=12:1: the node budget");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "--memory=500, such as 500m",
    "--memory=0m, above 0",
    "--memory=900t, below the heap",
    "--temp-dir=no-such-folder, is no folder",
    "--strategy=none, known: auto",
    "-, only once",
    "star:leaves=3, search tree"
  })
  void refusesBadArguments(String argument, String message) {
    Result result = dedupe(LINES, argument);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  @EnabledIfSystemProperty(named = "symtree.peers", matches = "true")
  void keepsOneOfEachGraphThatNautyMakesAndRelabels() throws IOException {
    Path input = folder.resolve("twice.g6");
    Path output = folder.resolve("once.g6");
    shell("nauty-geng -q 8 | nauty-ranlabg -q -S1 -m2 > " + input.getFileName());
    assertThat(Cli.run("dedupe", input, "--memory=200k", "-o", output).exitCode()).isZero();
    shell("nauty-shortg -q once.g6 again.g6");
    assertThat(Files.readAllLines(output)).hasSize(12_346);
    assertThat(Files.readAllLines(folder.resolve("again.g6"))).hasSize(12_346);
  }

  private void shell(String command) throws IOException {
    Process process = new ProcessBuilder("sh", "-c", command).directory(folder.toFile()).start();
    assertThat(process.onExit().join().exitValue()).as(command).isZero();
  }

  private static Result dedupe(String input, Object... more) {
    Object[] args = new Object[2 + more.length];
    args[0] = "dedupe";
    args[1] = "-";
    System.arraycopy(more, 0, args, 2, more.length);
    return new Cli().input(input).execute(args);
  }
}
