package dev.symtree.cli.solve;

import static dev.symtree.cli.solve.Inputs.PATH_0_1_2;
import static dev.symtree.cli.solve.Inputs.PATH_1_0_2;
import static dev.symtree.cli.solve.Inputs.RIGID;
import static dev.symtree.cli.solve.Inputs.RIGID_REVERSED;
import static dev.symtree.cli.solve.Inputs.TRIANGLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.symtree.cli.Cli;
import dev.symtree.graph.CanonicalKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanonCommandTest {
  @TempDir Path folder;

  @Test
  void writesEqualFormsInTheFormatOfTheInput() {
    String form = new Cli().input(RIGID).execute("canon", "-").out();

    assertThat(form).startsWith("p edge 6 6\n");
    assertThat(new Cli().input(RIGID_REVERSED).execute("canon", "-").out()).isEqualTo(form);
    assertThat(new Cli().input(RIGID).execute("canon", "-", "--to=sparse6").out()).startsWith(":E");
  }

  @ParameterizedTest
  @CsvSource({
    "dimacs, p edge 3 2/e 1 2 7/e 2 3 0.5/, --edge-label=3",
    "matrix, 0 7 0/7 0 0.5/0 0.5 0/, --edge-label=value",
    "matrix, 2 3 0/3 0 1/0 1 0/, --multi"
  })
  void keepsWeightsAndMultiplicitiesInTheFormatOfTheInput(
      String format, String lines, String option) {
    String file = lines.replace('/', '\n');

    String form = new Cli().input(file).execute("canon", "-", "--format", format, option).out();

    assertThat(new Cli().input(form).execute("convert", "-", "--info").out()).contains(format);
    assertThat(new Cli().input(form).execute("canon", "-", "--key").out())
        .startsWith("symtree:")
        .isEqualTo(
            new Cli().input(file).execute("canon", "-", "--key", "--format", format, option).out());
  }

  @Test
  void givesVersionOneUnlessAskedForTwo() {
    String one = Cli.run("canon", "paley:order=13", "--key").out().trim();
    String two = Cli.run("canon", "paley:order=13", "--key", "--form", 2).out().trim();
    String digest = CanonicalKey.parse(two).digest();

    assertThat(one).isEqualTo("symtree:AQgN7fDGuoDbpDgCPw");
    assertThat(CanonicalKey.parse(two).version()).isEqualTo(2);
    assertThat(Cli.run("canon", "--form", 2, "paley:order=13", "--json").json().get("key").asText())
        .isEqualTo(two);
    assertThat(Cli.run("canon", "paley:order=13", "--digest", "--form=2").lines())
        .containsExactly(digest);
    assertThat(
            Cli.run("canon", "paley:order=13", "--digest", "--json", "--form=2")
                .json()
                .get("digest")
                .asText())
        .isEqualTo(digest);
    assertThat(Cli.run("canon", "paley:order=13", "--form", 3).err()).contains("must be 1 or 2");
  }

  @Test
  void anUndecidedVersionOneSuggestsTwo() {
    Cli.Result result = Cli.run("canon", "multipede:size=100", "--max-nodes=500");

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.err()).contains("--form 2");
    assertThat(Cli.run("canon", "multipede:size=100", "--max-nodes=500", "--form=2").exitCode())
        .isZero();
  }

  @Test
  void writesOneFormOrKeyForEachGraph() {
    for (String option : List.of("--to=graph6", "--key")) {
      List<String> lines =
          new Cli().input(PATH_0_1_2 + TRIANGLE + PATH_1_0_2).execute("canon", "-", option).lines();

      assertThat(lines).hasSize(3);
      assertThat(lines.get(0)).isEqualTo(lines.get(2)).isNotEqualTo(lines.get(1));
    }
  }

  @Test
  void labellingLeadsToTheWrittenForm() {
    Path form = folder.resolve("form.dimacs");

    JsonNode labelling =
        new Cli().input(RIGID).execute("canon", "-", "--json", "-o", form).json().get("labelling");

    for (String edge : RIGID.lines().skip(1).toList()) {
      int from = labelling.get(edge.split(" ")[1]).asInt() + 1;
      int to = labelling.get(edge.split(" ")[2]).asInt() + 1;
      assertThat(form).content().contains("e " + Math.min(from, to) + " " + Math.max(from, to));
    }
  }

  @Test
  void undecidedRunLeavesTheOutputFileAlone() throws IOException {
    Path output = Inputs.write(folder, "out.g6", TRIANGLE);

    Cli.Result result = Cli.run("canon", "paley:order=29", "--max-nodes=1", "-o", output);

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.err()).contains("undecided");
    assertThat(output).hasContent(TRIANGLE);
  }

  @Test
  void isomorphicTreesGetOneColour() {
    assertThat(colorOf("irregular:shuffle=1"))
        .isEqualTo(colorOf("irregular:shuffle=2"))
        .isNotEqualTo(colorOf("irregular:colors=2"));
  }

  private static String colorOf(String tree) {
    return Cli.run("canon", tree, "--json").json().get("color").asText();
  }
}
