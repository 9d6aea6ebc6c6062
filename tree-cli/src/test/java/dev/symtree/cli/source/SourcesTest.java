package dev.symtree.cli.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.cli.Cli;
import dev.symtree.cli.Cli.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
  @TempDir Path folder;

  @Test
  void generatedFilesMatchTheirSpecs() {
    for (String[] pair :
        new String[][] {{"irregular:classes=2", "t.json.gz"}, {"paley:order=13", "g.s6"}}) {
      Path file = folder.resolve(pair[1]);
      assertThat(Cli.run("generate", pair[0], "-o", file).exitCode()).isZero();
      assertThat(Cli.run("iso", file, pair[0] + ",shuffle=3").exitCode()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32BE,true"})
  void treeIsReadFromStandardInputInAnyUnicodeForm(String charset, boolean mark)
      throws IOException {
    String text = (mark ? "\ufeff" : "") + "\r\n " + json("['grün','rot']");
    Cli cli = new Cli().input(text.getBytes(Charset.forName(charset)));
    assertThat(cli.execute("iso", "-", tree("a", "['rot','grün']")).exitCode()).isZero();
  }

  @Test
  void graph6ThatStartsWithABraceIsNoJson() {
    String graph6 = Cli.run("generate", "cycle:vertices=60", "--to", "graph6").out();
    assertThat(graph6).startsWith("{");
    assertThat(new Cli().input(graph6).execute("iso", "-", "cycle:vertices=60").exitCode())
        .isZero();
  }

  @Test
  void violationWithinATreeNamesBothLeaves() throws IOException {
    assertRefused(Cli.run("aut", tree("a", "['x',['y','x']]")), "a: the axiom", "[0] and [1, 1]");
  }

  @Test
  void violationBetweenTwoInputsNamesBothLeaves() throws IOException {
    assertRefused(
        Cli.run("iso", tree("a", "['x','y']"), tree("b", "['z','x']")),
        "[0] of the first tree and [1] of the second tree");
    String star = Cli.run("generate", "star:leaves=3").out().replace("]", ",\"extra\"]");
    assertRefused(new Cli().input(star).execute("iso", "star:leaves=3", "-"), "axiom is broken");
  }

  @Test
  void hugeSpecBesideAFileIsNotReadWhole() throws IOException {
    Result result = Cli.run("iso", tree("a", "[1,2]"), "rigid-binary:height=60");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("too large to check the axiom");
  }

  @Test
  void convertTakesGraphSpecs() {
    assertThat(
            Cli.run("convert", "complete-graph:vertices=4", "path:vertices=2", "--to", "g6")
                .lines())
        .containsExactly("C~", "A_");
    assertRefused(Cli.run("convert", "star", "--to", "g6"), "is a search tree");
  }

  @Test
  void mistakesAreNamed() {
    assertRefused(Cli.run("iso", "star", "path"), "search tree star with the graph path");
    assertRefused(Cli.run("iso", "rigid:height=3", "star"), "unknown family 'rigid'", "paley");
    assertRefused(Cli.run("iso", "absent.g6", "path"), "absent.g6: no such file");
    assertRefused(Cli.run("generate", "paley:order=7"), "paley: order must be 1 modulo 4");
    assertRefused(Cli.run("generate", "star", "--to", "graph6"), "JSON only");
  }

  @Test
  void treeThatIsTooLargeLeavesNoFile() {
    Path file = folder.resolve("t.json");
    assertRefused(Cli.run("generate", "star", "--max-nodes", 100, "-o", file), "--max-nodes");
    assertThat(folder).isEmptyDirectory();
    assertThat(Cli.run("generate", "star", "--max-nodes", 101).exitCode()).isZero();
  }

  private Path tree(String name, String root) throws IOException {
    return Files.writeString(folder.resolve(name), json(root));
  }

  private static String json(String root) {
    return ("{ 'format': 'symtree-tree', 'version': 1, 'root': " + root + "}").replace('\'', '"');
  }

  private static void assertRefused(Result result, String... causes) {
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(causes);
  }
}
