package dev.symtree.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir Path folder;

  /** A plugin named after its class. */
  public static class Alpha extends Fixtures.Named implements IsomorphismStrategy {
    public Alpha() {
      super(Guarantee.DETERMINISTIC);
    }

    @Override
    public String name() {
      return getClass().getSimpleName();
    }

    @Override
    public Answer search(IsomorphismRequest request) {
      return request.noMatch();
    }
  }

  /** Another. */
  public static final class Beta extends Alpha {}

  /** Takes a name that is in use. */
  public static final class Rival extends Alpha {
    @Override
    public String name() {
      return "Alpha";
    }
  }

  /** Has a name that no spec can select. */
  public static final class Unspeakable extends Alpha {
    @Override
    public String name() {
      return "a:b";
    }
  }

  @Test
  void listsByNameAndFindsByName() throws IOException {
    Plugins plugins = offering(Beta.class.getName(), Alpha.class.getName());
    assertThat(plugins.all(IsomorphismStrategy.class))
        .extracting(Plugin::name)
        .containsExactly("Alpha", "Beta");
    assertThat(plugins.find(IsomorphismStrategy.class, "Beta")).isInstanceOf(Beta.class);
    assertThatThrownBy(() -> plugins.find(IsomorphismStrategy.class, "Gamma"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("unknown isomorphism strategy 'Gamma'; known: Alpha, Beta");
  }

  @Test
  void refusesADuplicateName() throws IOException {
    assertRefused(offering(Alpha.class.getName(), Rival.class.getName()), "'Alpha' is used twice");
  }

  @Test
  void refusesANameThatCannotBeSelected() throws IOException {
    assertRefused(offering(Unspeakable.class.getName()), "'a:b'");
  }

  @Test
  void namesAClassThatIsMissing() throws IOException {
    assertRefused(offering("org.example.Missing"), "org.example.Missing");
  }

  private static void assertRefused(Plugins plugins, String cause) {
    assertThatThrownBy(() -> plugins.all(IsomorphismStrategy.class))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining(cause);
  }

  private Plugins offering(String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(IsomorphismStrategy.class.getName()), List.of(classes));
    return Plugins.from(
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()));
  }
}
