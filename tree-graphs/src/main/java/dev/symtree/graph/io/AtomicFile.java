package dev.symtree.graph.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. Bytes go to a temporary file beside it, which {@link
 * #commit} renames and {@link #close} otherwise deletes. A name that ends in {@code .gz} gets gzip.
 * Devices and pipes cannot be replaced, so they are written directly.
 */
public final class AtomicFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path target;
  private final @Nullable Path temporary;
  private final FileChannel channel;
  private final OutputStream stream;

  private AtomicFile(Path target, @Nullable Path temporary, FileChannel channel, boolean gzip)
      throws IOException {
    this.target = target;
    this.temporary = temporary;
    this.channel = channel;
    OutputStream bytes = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
    this.stream = gzip ? new BufferedOutputStream(new GZIPOutputStream(bytes)) : bytes;
  }

  /** Starts a file. One that exists stays as it is until the commit, and keeps its permissions. */
  public static AtomicFile create(Path file) throws IOException {
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    boolean exists = Files.exists(file);
    // A stream that the shell has redirected to a file looks like that file.
    boolean stream = file.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
    if (exists && (stream || !Files.isRegularFile(file))) {
      return new AtomicFile(file, null, FileChannel.open(file, StandardOpenOption.APPEND), gzip);
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    // Following links replaces the file that a link points to, and not the link.
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".symtree-" + unique + ".tmp");
    FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    AtomicFile result = new AtomicFile(target, temporary, channel, gzip);
    if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      try {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      } catch (IOException e) {
        result.close();
        throw e;
      }
    }
    return result;
  }

  /** Returns the buffered stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Completes the file and puts it in place. */
  public void commit() throws IOException {
    stream.close();
    if (temporary != null) {
      try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        written.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Discards what has not been committed. Any thread may call this, a shutdown hook too. */
  @Override
  public void close() throws IOException {
    if (temporary != null) {
      try (channel) {
        Files.deleteIfExists(temporary);
      }
    } else {
      channel.close();
    }
  }
}
