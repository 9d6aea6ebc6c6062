package dev.symtree.graph.dedupe;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Sorted records in a temporary file. On Unix it loses its name as soon as it is open, so even a
 * killed process leaves nothing behind.
 */
final class SpillFile implements SortedRecords, Closeable {
  private static final int BUFFER_BYTES = 1 << 15;

  private final DataInputStream in;
  private long remaining;

  private SpillFile(FileChannel channel, long count) {
    in =
        new DataInputStream(
            new BufferedInputStream(Channels.newInputStream(channel), BUFFER_BYTES));
    remaining = count;
  }

  static SpillFile write(SortedRecords records, Path folder) throws IOException {
    try {
      Path file = Files.createTempFile(folder, "symtree-", ".spill");
      return write(records, FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException e) {
      KeyPipeline.checkInterrupt();
      throw new IOException("cannot write a temporary file in " + folder + ": " + cause(e), e);
    }
  }

  private static SpillFile write(SortedRecords records, FileChannel channel) throws IOException {
    try {
      DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
      long count = 0;
      for (byte[] record = records.next(); record != null; record = records.next()) {
        out.writeInt(record.length);
        out.write(record);
        count++;
      }
      out.flush();
      return new SpillFile(channel.position(0), count);
    } catch (IOException | RuntimeException e) {
      try (channel) {
        throw e;
      }
    }
  }

  private static String cause(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such folder";
    }
    return fault instanceof AccessDeniedException ? "permission denied" : "" + fault.getMessage();
  }

  @Override
  public byte @Nullable [] next() throws IOException {
    if (remaining == 0) {
      return null;
    }
    remaining--;
    byte[] record = new byte[in.readInt()];
    in.readFully(record);
    return record;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
