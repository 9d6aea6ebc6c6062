package dev.symtree.cli.solve;

import static dev.symtree.cli.solve.Inputs.PATH_0_1_2;
import static dev.symtree.cli.solve.Inputs.PATH_1_0_2;
import static dev.symtree.cli.solve.Inputs.RIGID;
import static dev.symtree.cli.solve.Inputs.RIGID_REVERSED;
import static dev.symtree.cli.solve.Inputs.TRIANGLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.symtree.cli.Cli;
import dev.symtree.core.Cursor;
import dev.symtree.core.Plugins;
import dev.symtree.core.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsoCommandTest {
  private static final String TREE = "rigid-binary:height=8";
  private static final String SAME_TREE = TREE + ",shuffle=7";
  private static final String OTHER_TREE = TREE + ",colors=2";

  @TempDir Path folder;

  @Test
  void printsTheMappingInTheNamesOfTheFiles() throws IOException {
    Path a = file("a.dimacs", RIGID);
    Path b = file("b.dimacs", RIGID_REVERSED);

    Cli.Result text = Cli.run("iso", a, b);

    assertThat(text.exitCode()).isZero();
    assertThat(text.lines())
        .startsWith("isomorphic")
        .endsWith("1 -> 6", "2 -> 5", "3 -> 4", "4 -> 3", "5 -> 2", "6 -> 1");
    assertThat(Cli.run("iso", a, b, "--json").out())
        .startsWith(
            "{'verdict':'isomorphic','errorBound':0,'strategy':'auto','seed':0,".replace('\'', '"'))
        .endsWith(
            "'mapping':{'1':'6','2':'5','3':'4','4':'3','5':'2','6':'1'}}\n".replace('\'', '"'));
    assertThat(Cli.run("iso", a, b, "--brief").lines()).hasSize(2);
  }

  @Test
  void plainCallAnswersAsTheParserDoes() {
    ObjectNode plain = (ObjectNode) Cli.run("iso", "cfi", "--json", "cfi:shuffle=1").json();
    ObjectNode parsed = (ObjectNode) Cli.run("iso", "--json", "--", "cfi", "cfi:shuffle=1").json();

    assertThat(plain.remove("solveSeconds").asDouble()).isPositive();
    parsed.remove("solveSeconds");
    assertThat(plain).isEqualTo(parsed);
  }

  @Test
  void csvKeepsNamesAsText() throws IOException {
    Path a = file("a.csv", "source,target\n=1+1,\"x,y\"\n");
    Path b = file("b.csv", "source,target\n@p,q\n");

    assertThat(Cli.run("iso", a, b, "--directed", "--csv").lines())
        .containsExactly("a,b", "'=1+1,'@p", "\"x,y\",q");
  }

  @Test
  void csvWithoutMappingSaysWhyOnStandardError() {
    Cli.Result result = Cli.run("iso", "path", "cycle", "--csv");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.lines()).containsExactly("a,b");
    assertThat(result.err()).contains("not isomorphic");
  }

  @Test
  void leavesOfTreesShareTheirColour() {
    JsonNode leaves = Cli.run("iso", TREE, SAME_TREE, "--json").json().get("leaves");

    assertThat(leaves.get(0)).hasSize(8);
    assertThat(colorAt(TREE, leaves.get(0))).isEqualTo(colorAt(SAME_TREE, leaves.get(1)));
  }

  @ParameterizedTest
  @CsvSource({
    "--strategy=interleaved, 1, not-isomorphic, '', 0",
    "--strategy=monte-carlo --error=2^-4, 1, probably-not-isomorphic, '', 0.0625",
    "--strategy=monte-carlo --error=1/4, 1, probably-not-isomorphic, '', 0.25",
    "--strategy=monte-carlo --exact, 3, undecided, proof, 0",
    "--max-nodes=5, 3, undecided, nodes, 0",
    "--timeout=0, 3, undecided, time, 0"
  })
  void verdictDecidesTheExitCode(
      String options, int exitCode, String verdict, String limit, double bound) {
    Cli.Result result = run("iso " + TREE + " " + OTHER_TREE + " --json " + options);

    assertThat(result.exitCode()).isEqualTo(exitCode);
    assertThat(result.json().get("verdict").asText()).isEqualTo(verdict);
    assertThat(result.json().path("limit").asText()).isEqualTo(limit);
    assertThat(result.json().get("errorBound").asDouble()).isEqualTo(bound);
  }

  @Test
  void printedRandomSeedRepeatsTheRun() {
    String command = "iso " + TREE + " " + SAME_TREE + " --json --strategy=monte-carlo --seed=";
    JsonNode first = run(command + "random").json();
    JsonNode again = run(command + first.get("seed")).json();

    assertThat(again.get("nodesExplored")).isEqualTo(first.get("nodesExplored"));
    assertThat(again.get("leaves")).isEqualTo(first.get("leaves"));
  }

  @ParameterizedTest
  @CsvSource({
    "path cycle --strategy=nope, interleaved",
    "path cycle --strategy=split:depth=1, unknown parameter 'depth'",
    "path cycle --seed=x, --seed must be",
    "path cycle --error=2, below 1",
    "path cycle --timeout=NaN, --timeout must be",
    "path cycle --threads=0, at least 1",
    "path cycle --csv --json, --csv goes with",
    "path rigid-binary, cannot compare",
    "path absent.g6, absent.g6: no such file",
    "path, give two inputs",
    "path path path, Unmatched argument"
  })
  void refusesBadUsage(String arguments, String message) {
    Cli.Result result = run("iso " + arguments);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void comparesLoneGraphWithEachOfSeveral() throws IOException {
    Path one = file("one.g6", PATH_0_1_2);
    Path several = file("several.g6", PATH_1_0_2 + TRIANGLE + PATH_0_1_2);

    assertThat(verdicts(1, one, several))
        .containsExactly("[1,1] isomorphic", "[1,2] not-isomorphic", "[1,3] isomorphic");
    assertThat(verdicts(1, several, one))
        .containsExactly("[1,1] isomorphic", "[2,1] not-isomorphic", "[3,1] isomorphic");
    assertThat(verdicts(1, several, "--brief"))
        .containsExactly("[1,2] not-isomorphic", "[1,3] isomorphic");
  }

  @Test
  void comparesFilesOfSeveralPairByPair() throws IOException {
    Path a = file("a.g6", PATH_0_1_2 + TRIANGLE);
    Path b = file("b.g6", PATH_1_0_2 + TRIANGLE);
    Path longer = file("longer.g6", PATH_1_0_2 + TRIANGLE + TRIANGLE);

    assertThat(verdicts(0, a, b)).containsExactly("[1,1] isomorphic", "[2,2] isomorphic");
    assertThat(verdicts(2, a, longer)).hasSize(2);
    assertThat(Cli.run("iso", longer, a).err()).contains("a.g6 ends after 2 graphs");
  }

  @Test
  void largeInputsAreReadTogetherAndKeepTheirErrors() throws IOException {
    Path a = folder.resolve("a.dimacs");
    Cli.run("generate", "path:vertices=30000,shuffle=1", "-o", a);
    Path damaged = file("b.dimacs", Files.readString(a) + "e 1 x\n");

    assertThat(Cli.run("iso", a, a, "--threads=2", "--json").json().get("mapping")).hasSize(30000);
    Cli.Result result = Cli.run("iso", a, damaged, "--threads=2");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("b.dimacs:30001");
  }

  private static List<String> verdicts(int exitCode, Object first, Object second) {
    Cli.Result result = Cli.run("iso", first, second, "--json");
    assertThat(result.exitCode()).isEqualTo(exitCode);
    return result.jsonLines().stream()
        .map(line -> line.get("graphs") + " " + line.get("verdict").asText())
        .toList();
  }

  private static long colorAt(String spec, JsonNode path) {
    Cursor cursor = Trees.generate(spec, Plugins.installed()).newCursor();
    path.forEach(child -> cursor.descend(child.asInt()));
    return cursor.color();
  }

  private static Cli.Result run(String line) {
    return Cli.run((Object[]) line.split(" "));
  }

  private Path file(String name, String text) throws IOException {
    return Inputs.write(folder, name, text);
  }
}
