package dev.symtree.spark;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The output folder. It is put together in a hidden folder beside it, which is deleted in any case,
 * and gets its name only when it is whole.
 */
final class Output implements Closeable {
  static final String GRAPHS = "graphs";
  static final String CLASSES = "classes";
  static final String UNDECIDED = "undecided";

  private final FileSystem system;
  private final Path target;
  private final Path work;

  Output(String name, Configuration hadoop) throws IOException {
    system = Storage.of(new Path(name), hadoop);
    target = system.makeQualified(new Path(name));
    refuseExisting();
    work = new Path(target.getParent(), "_symtree-unfinished-" + UUID.randomUUID());
    makeFolder(work);
    system.deleteOnExit(work);
  }

  Path attempts() {
    return new Path(work, "attempts");
  }

  void commit(List<WriteTask.Written> parts) throws IOException {
    Path whole = new Path(work, "whole");
    makeFolder(new Path(whole, GRAPHS));
    for (WriteTask.Written part : parts) {
      for (String file : part.files()) {
        makeFolder(new Path(whole, file).getParent());
        move(new Path(part.folder(), file), new Path(whole, file));
      }
    }
    refuseExisting();
    move(whole, target);
    // An object store moves a folder file by file, so there only this mark shows that it is whole.
    system.create(new Path(target, "_SUCCESS")).close();
  }

  private void refuseExisting() throws IOException {
    if (system.exists(target)) {
      throw new IOException(target + " exists; the output must be a new folder");
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!system.exists(folder) && !system.mkdirs(folder)) {
      throw new IOException("cannot make the folder " + folder);
    }
  }

  private void move(Path from, Path to) throws IOException {
    if (!system.exists(from) || !system.rename(from, to)) {
      throw new IOException(
          "cannot move " + from + " to " + to + "; do the driver and all executors share it?");
    }
  }

  @Override
  public void close() throws IOException {
    system.delete(work, true);
    system.cancelDeleteOnExit(work);
  }
}
