package dev.symtree.lab.measure;

import dev.symtree.core.Plugin;
import dev.symtree.lab.plan.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Fingerprints of plugin code, so that the runs of an edited strategy do not join those of the old
 * one. Only class files count, so a jar that was moved or built again keeps its fingerprint.
 */
final class Builds {
  private final Map<Class<?>, Long> byClass = new HashMap<>();
  private final Map<Path, Long> byOrigin = new HashMap<>();
  private final Map<String, Integer> byInstance = new HashMap<>();

  String of(List<Plugin> plugins) {
    return of(plugins, 0);
  }

  /** Also changes if a graph does, as its file may under the same name. */
  String of(List<Plugin> plugins, Instance instance) {
    return of(
        plugins,
        byInstance.computeIfAbsent(
            instance.name(), name -> Objects.hash(instance.graph(), instance.partner())));
  }

  /** The letter keeps spreadsheets from taking it for a number. */
  private String of(List<Plugin> plugins, long start) {
    long combined = start;
    for (Plugin plugin : plugins) {
      combined = 31 * combined + byClass.computeIfAbsent(plugin.getClass(), this::ofOrigin);
    }
    return "b" + HexFormat.of().toHexDigits(Long.hashCode(combined));
  }

  private long ofOrigin(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null || !location.getProtocol().equals("file")) {
      // A class that was compiled in memory, as by jshell, leaves nothing to read.
      return 0;
    }
    try {
      return byOrigin.computeIfAbsent(Path.of(location.toURI()), Builds::ofClassesIn);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("cannot read the plugin code at " + location, e);
    }
  }

  private static long ofClassesIn(Path origin) {
    try {
      if (origin.toString().endsWith(".java")) {
        return Arrays.hashCode(Files.readAllBytes(origin));
      }
      return Files.isDirectory(origin) ? ofFolder(origin) : ofJar(origin);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long ofJar(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .filter(entry -> entry.getName().endsWith(".class"))
          .mapToLong(ZipEntry::getCrc)
          .sum();
    }
  }

  private static long ofFolder(Path folder) throws IOException {
    long sum = 0;
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        sum += checksum.getValue();
      }
    }
    return sum;
  }
}
