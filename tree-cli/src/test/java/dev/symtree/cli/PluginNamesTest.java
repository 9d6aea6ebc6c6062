package dev.symtree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Arguments;
import dev.symtree.graph.Graph;
import dev.symtree.graph.family.GraphFamily;
import dev.symtree.graph.io.GraphFormat;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import dev.symtree.graph.io.GraphWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What we add after the first release must not break a third party's plugin. */
class PluginNamesTest {
  private static final String PAJEK = "*Vertices 2\n*Edges\n1 2\n";
  private static final int MARK = 17;

  /** Reads each file as a graph that none of ours would make of it. */
  public static class Pajek implements GraphFormat {
    @Override
    public String name() {
      return "pajek";
    }

    @Override
    public String description() {
      return "A third party's.";
    }

    @Override
    public List<String> extensions() {
      return List.of("net");
    }

    @Override
    public GraphReader reader(GraphSource source) {
      return () -> {
        boolean any = false;
        while (source.nextLine()) {
          any = true;
        }
        return any ? Optional.of(Graph.builder(MARK).build()) : Optional.empty();
      };
    }

    @Override
    public GraphWriter writer(OutputStream out) {
      return graph -> out.write("theirs".getBytes(UTF_8));
    }
  }

  /** Another party's, with the same name. */
  public static final class SecondPajek extends Pajek {}

  /** Shares only the extension with ours, and comes first by name. */
  public static final class ByExtension extends Pajek {
    @Override
    public String name() {
      return "a-network";
    }
  }

  /** Shares only the signature with ours, and comes last by name. */
  public static final class BySignature extends Pajek {
    @Override
    public String name() {
      return "z-network";
    }

    @Override
    public List<String> extensions() {
      return List.of();
    }

    @Override
    public Likeness recognize(GraphSource start) throws IOException {
      return start.nextLine() && start.line().startsWith("*") ? Likeness.LIKELY : Likeness.NONE;
    }
  }

  /** Graphs, under a name that we later gave to trees. */
  public static class Broom implements GraphFamily {
    @Override
    public String name() {
      return "broom";
    }

    @Override
    public String description() {
      return "A third party's.";
    }

    @Override
    public Graph generate(Arguments arguments) {
      return Graph.builder(MARK).build();
    }
  }

  /** Graphs, under a name that trees had from the start. */
  public static final class Star extends Broom {
    @Override
    public String name() {
      return "star";
    }
  }

  @TempDir Path folder;

  @Test
  void aThirdPartyKeepsItsName() throws IOException {
    install(GraphFormat.class, Pajek.class);

    assertThat(vertices(file("a.txt", PAJEK), "--format", "pajek")).isEqualTo(MARK);
    assertThat(vertices(file("a.net", PAJEK))).isEqualTo(MARK);
  }

  @Test
  void aThirdPartyKeepsItsExtensionAndOursItsName() throws IOException {
    install(GraphFormat.class, ByExtension.class);

    assertThat(vertices(file("a.net", PAJEK))).isEqualTo(MARK);
    assertThat(vertices(file("a.txt", PAJEK), "--format", "net")).isEqualTo(MARK);
    assertThat(vertices(file("a.net", PAJEK), "--format", "pajek")).isEqualTo(2);
    assertThat(vertices(file("a.paj", PAJEK))).isEqualTo(2);
    assertThat(vertices(file("dimacs.net", "p edge 3 0\n"))).isEqualTo(3);
  }

  @Test
  void aThirdPartyKeepsTheFilesThatItRecognizes() throws IOException {
    install(GraphFormat.class, BySignature.class);

    assertThat(vertices(file("a.net", PAJEK))).isEqualTo(MARK);
    assertThat(vertices(file("a.cnf", "p cnf 1 0\n"))).isEqualTo(2);
  }

  @Test
  void twoThirdPartiesStillClash() throws IOException {
    install(GraphFormat.class, Pajek.class);
    install(GraphFormat.class, SecondPajek.class);

    assertThat(Cli.run("plugins", "--plugins", folder).err()).contains("'pajek' is used twice");
  }

  @Test
  void treesGiveWayToGraphsUnlessTheyWereReleased() throws IOException {
    install(GraphFamily.class, Broom.class);
    install(GraphFamily.class, Star.class);

    assertThat(Cli.run("generate", "broom", "--plugins", folder).out()).contains("p edge " + MARK);
    assertThat(Cli.run("generate", "star", "--plugins", folder).err()).contains("is used twice");
  }

  private void install(Class<?> kind, Class<?> plugin) throws IOException {
    PluginJar.write(folder.resolve(plugin.getSimpleName() + ".jar"), kind, plugin.getName());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private int vertices(Path file, String... options) {
    List<Object> words = new ArrayList<>(List.of("convert", file, "--info", "--json"));
    words.addAll(List.of("--plugins", folder));
    words.addAll(List.of(options));
    return Cli.run(words.toArray()).json().get("vertices").asInt();
  }
}
