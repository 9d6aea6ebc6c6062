package dev.symtree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
  private static final String TREE = "rigid-binary:height=3";

  /** Loads well, and fails when it is run. */
  public static class Crashing implements IsomorphismStrategy {
    @Override
    public String name() {
      return "crashing";
    }

    @Override
    public String description() {
      return "Always throws.";
    }

    @Override
    public Guarantee guarantee() {
      return Guarantee.DETERMINISTIC;
    }

    @Override
    public Answer search(IsomorphismRequest request) {
      throw new ArithmeticException("division by zero");
    }
  }

  /** Cannot be created. */
  public static final class Unconstructible extends Crashing {
    public Unconstructible() {
      throw new IllegalStateException("no licence key");
    }
  }

  @TempDir Path folder;

  @Test
  void findsJarsByOptionAndByEnvironment() throws IOException {
    Path jar = jarOf("with space/a.jar", Crashing.class.getName());
    String both = folder + File.pathSeparator + jar.getParent();

    assertThat(Cli.run("plugins").out()).doesNotContain("crashing");
    assertThat(Cli.run("plugins", "--plugins", jar).out()).contains("crashing");
    assertThat(Cli.run("plugins", "--plugins", jar.getParent()).out()).contains("crashing");
    assertThat(new Cli().environment("SYMTREE_PLUGINS", both).execute("plugins").out())
        .contains("crashing");
  }

  @Test
  void oneJarNamedTwiceIsNoDuplicate() throws IOException {
    Path jar = jarOf("a.jar", Crashing.class.getName());

    assertThat(Cli.run("plugins", "--plugins", jar, "--plugins", folder).exitCode()).isZero();
  }

  @Test
  void twoVersionsOfOnePluginAreBothNamed() throws IOException {
    jarOf("mine-1.jar", Crashing.class.getName());
    jarOf("mine-2.jar", Crashing.class.getName());

    assertRefused(folder, "twice", "mine-1.jar", "mine-2.jar");
  }

  @Test
  void brokenJarsAreNamedWithTheCause() throws IOException {
    assertRefused(Files.writeString(folder.resolve("text.jar"), "no zip"), "text.jar", "not a");
    assertRefused(jarOf("a.jar", "no.Such"), "a.jar", "no.Such is missing");
    assertRefused(jarOf("b.jar", "java.lang.String"), "b.jar", "is no IsomorphismStrategy");
    assertRefused(jarOf("c.jar", Unconstructible.class.getName()), "c.jar", "no licence key");
    assertRefused(folder.resolve("absent.jar"), "absent.jar", "no such jar");
  }

  @Test
  void warnsOfFolderWithoutPlugins() {
    assertThat(Cli.run("plugins", "--plugins", folder).err()).contains("holds no plugin");
  }

  @Test
  void crashOfStrategyNamesItAndIsNoVerdict() throws IOException {
    Path jar = jarOf("a.jar", Crashing.class.getName());

    Cli.Result result = Cli.run("iso", TREE, TREE, "--plugins", jar, "--strategy", "crashing");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("'crashing'", "division by zero").doesNotContain("\tat ");
  }

  @Test
  void listsKindGuaranteeAndParameters() {
    assertThat(Cli.run("plugins").out()).contains("interleaved", "rigid-binary", "sparse6");
    assertThat(Cli.run("plugins", "rigid-binary").out()).contains("height=").doesNotContain("dfs");
    assertThat(Cli.run("plugins", "las-vegas", "--json").json().at("/plugins/0/guarantee").asText())
        .isEqualTo("las-vegas");
    assertThat(Cli.run("plugins", "nope").err()).contains("unknown plugin 'nope'", "interleaved");
  }

  private Path jarOf(String name, String provider) throws IOException {
    return PluginJar.write(folder.resolve(name), IsomorphismStrategy.class, provider);
  }

  private static void assertRefused(Path plugins, String... words) {
    Cli.Result result = Cli.run("iso", TREE, TREE, "--plugins", plugins);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(words).hasLineCount(1);
  }
}
