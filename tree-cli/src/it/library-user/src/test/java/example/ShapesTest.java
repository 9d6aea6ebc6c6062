package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapesTest {
  @TempDir Path folder;

  @Test
  void worksOnTheClassPath() throws IOException {
    assertEquals("ISOMORPHIC true 8", Shapes.compareWithSquare(crossedSquare()));
  }

  @Test
  void worksOnTheModulePath() throws IOException {
    String jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar") && !entry.contains("junit"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "--module-path=" + jars,
                "--add-modules=dev.symtree.graph",
                "--class-path=target/classes",
                Shapes.class.getName(),
                crossedSquare().toString())
            .redirectErrorStream(true)
            .start();

    assertEquals("ISOMORPHIC true 8", new String(process.getInputStream().readAllBytes()));
  }

  @Test
  void bringsNoLibraryOfTheCommandLine() {
    for (String name :
        List.of(
            "picocli.CommandLine",
            "org.jgrapht.Graph",
            "ch.qos.logback.classic.Logger",
            "com.fasterxml.jackson.core.JsonFactory")) {
      assertThrows(ClassNotFoundException.class, () -> Class.forName(name), name);
    }
  }

  private Path crossedSquare() throws IOException {
    return Files.writeString(folder.resolve("a.dimacs"), "p edge 4 4\ne 1 3\ne 3 2\ne 2 4\ne 4 1\n");
  }
}
