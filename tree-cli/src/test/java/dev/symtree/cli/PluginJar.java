package dev.symtree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Makes plugin jars for tests, out of classes that are on the class path but not registered. */
final class PluginJar {
  private PluginJar() {}

  static Path write(Path jar, Class<?> kind, String provider) throws IOException {
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + kind.getName()));
      out.write(("# a comment\r\n" + provider + " # another\r\n").getBytes(UTF_8));
    }
    return jar;
  }
}
