package dev.symtree.graph.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The files that a format of several files opens beside the one it was given. */
final class Companions implements Closeable {
  private static final String GZIP = ".gz";

  private final @Nullable Path file;
  private final List<InputStream> opened = new ArrayList<>();

  /** A mere stream has no file, and so no companions. */
  Companions(@Nullable Path file) {
    this.file = file;
  }

  Optional<GraphSource> open(String ending, String otherEnding, ReadOptions options)
      throws IOException {
    if (file == null) {
      return Optional.empty();
    }
    String name = String.valueOf(file.getFileName());
    name = name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
    if (!name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
      return Optional.empty();
    }
    String other = name.substring(0, name.length() - ending.length()) + otherEnding;
    for (Path path : List.of(file.resolveSibling(other), file.resolveSibling(other + GZIP))) {
      if (Files.isRegularFile(path)) {
        InputStream stream = Files.newInputStream(path);
        opened.add(stream);
        return Optional.of(GraphSource.decoding(path.toString(), stream, options, this));
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    for (InputStream stream : opened) {
      stream.close();
    }
  }
}
