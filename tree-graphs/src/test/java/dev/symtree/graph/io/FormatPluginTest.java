package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import dev.symtree.core.Plugin;
import dev.symtree.core.PluginException;
import dev.symtree.core.Plugins;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatPluginTest {
  /** Each line is the length of a path. */
  public static final class Paths implements GraphFormat {
    @Override
    public String name() {
      return "paths";
    }

    @Override
    public String description() {
      return "Paths by their lengths.";
    }

    @Override
    public List<String> extensions() {
      return List.of("paths");
    }

    @Override
    public GraphReader reader(GraphSource source) {
      return () -> {
        if (!source.nextLine()) {
          return Optional.empty();
        }
        GraphBuilder path = Graph.builder(1);
        for (int edge = 0; edge < Integer.parseInt(source.line()); edge++) {
          path.addEdge(edge, path.addVertex());
        }
        return Optional.of(path.build());
      };
    }

    @Override
    public GraphWriter writer(OutputStream out) {
      return graph -> {
        throw new UnwritableGraphException(this, "anything");
      };
    }
  }

  @Test
  void findsAFormatByItsExtensionAndNamesItWhenItFails(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(GraphFormat.class.getName()), Paths.class.getName());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      ReadOptions options = Texts.PLAIN.withPlugins(Plugins.from(loader));
      assertThat(Texts.read("a.paths.gz", Texts.gzip("2\r\n".getBytes(UTF_16)), options).shape())
          .isEqualTo("0 1 2 | 0-1 1-2");
      assertThatThrownBy(() -> Texts.read("a.paths", "1\nx\n", options))
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("'paths' failed at a.paths:2");
    }
  }

  @Test
  void worksWithoutTheOptionalLibrariesAndNamesThemWhenNeeded() throws Exception {
    List<URL> required = new ArrayList<>();
    for (Class<?> type : List.of(Graph.class, Plugin.class, Texts.class, ImmutableList.class)) {
      required.add(type.getProtectionDomain().getCodeSource().getLocation());
    }
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    try (URLClassLoader loader = new URLClassLoader(required.toArray(URL[]::new), platform)) {
      var read =
          loader
              .loadClass(Texts.class.getName())
              .getDeclaredMethod("read", String.class, String.class);
      read.setAccessible(true);
      assertThat(read.invoke(null, "-", "a,b\nb,c\n")).asString().contains("3 vertices");
      assertThat(read.invoke(null, "-", "graph { a -- b }")).asString().contains("2 vertices");
      assertThatThrownBy(() -> read.invoke(null, "-", "a,b\n\"b\",c\n"))
          .cause()
          .hasMessageContaining("-:2: reading quoted fields needs the optional dependency");
      assertThatThrownBy(() -> read.invoke(null, "-", "{\"nodes\": []}"))
          .cause()
          .hasMessageContaining("com.fasterxml.jackson.core:jackson-core");
    }
  }
}
