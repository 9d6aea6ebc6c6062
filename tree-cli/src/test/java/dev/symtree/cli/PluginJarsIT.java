package dev.symtree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drops jars that were built against tree-core alone into the built program. */
@DisabledOnOs(OS.WINDOWS)
class PluginJarsIT {
  private static final String SYMTREE = "\"$JAVA_HOME/bin/java\" -jar symtree.jar ";
  private static final Path EXAMPLES =
      Path.of(
          "../tree-examples/plugins/target",
          "tree-example-plugins-" + System.getProperty("symtree.version") + ".jar");

  /** The project of the guide, which the build has just made outside the reactor. */
  private static final Path GUIDE = Path.of("target/it/needle");

  @TempDir Path folder;

  @Test
  void theExampleStrategyDecidesGraphs() throws Exception {
    Shell shell = install(EXAMPLES);
    shell.run(SYMTREE + "generate multipede:size=20,shuffle=1 --to sparse6 > a.s6");
    String compare = SYMTREE + "iso --strategy zigzag --json a.s6 multipede:size=20,shuffle=2";

    Cli.Result same = shell.run(compare);
    Cli.Result different = shell.run(compare + ",partner");

    assertThat(same.exitCode()).as(same.err()).isZero();
    assertThat(same.json().get("strategy").asText()).isEqualTo("zigzag");
    assertThat(same.json().get("nodesExplored").asLong()).isGreaterThan(2);
    assertThat(different.json().get("verdict").asText()).isEqualTo("not-isomorphic");
  }

  @Test
  void theExampleGeneratorServesTheBuiltInStrategies() throws Exception {
    Cli.Result majority = install(EXAMPLES).run(SYMTREE + "aut --json boolean-function:table=232");

    assertThat(majority.json().get("order").asText()).isEqualTo("6");
  }

  @Test
  void theExamplesForGroupsAndFormsAreRightOnGraphs() throws Exception {
    Shell shell = install(EXAMPLES);
    String study =
        SYMTREE + "experiment --inputs paley hypercube latin-square:partner --strategy auto ";
    for (String rest :
        List.of(
            "--task aut --strategy sibling --out a",
            "--task canon --strategy least-color --out b")) {
      Cli.Result result = shell.run(study + rest);
      assertThat(result.out())
          .as(result.err())
          .contains("No two answers conflict")
          .doesNotContain("undecided");
    }
  }

  @Test
  void theGuidesStrategyIsSelectedByName() throws Exception {
    Shell shell = install(GUIDE.resolve("target/needle-1.jar"));

    Cli.Result result =
        shell.run(SYMTREE + "iso paley:order=13 paley:order=13,shuffle=1 --strategy needle --json");

    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.json().get("strategy").asText()).isEqualTo("needle");
    assertThat(shell.run(SYMTREE + "check needle").lines()).startsWith("needle passed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pom.xml",
        "src/main/java/example/Needle.java",
        "src/main/resources/META-INF/services/dev.symtree.core.IsomorphismStrategy",
        "src/test/java/example/NeedleTest.java"
      })
  void theGuideShowsTheFilesThatWereBuilt(String file) throws Exception {
    assertThat(Files.readString(Path.of("../docs/plugins.md")))
        .contains("`" + file + "`", "\n" + Files.readString(GUIDE.resolve(file)) + "```\n");
  }

  private Shell install(Path plugin) throws Exception {
    Files.copy(Path.of("target/symtree.jar"), folder.resolve("symtree.jar"));
    Files.copy(plugin, Files.createDirectory(folder.resolve("plugins")).resolve("plugin.jar"));
    return new Shell(folder);
  }
}
