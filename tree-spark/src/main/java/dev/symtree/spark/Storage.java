package dev.symtree.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Hadoop's file systems, without the surprises of the local one. */
final class Storage {
  private Storage() {}

  /** Local files go without Hadoop's checksum files, which fail on names with a colon. */
  static FileSystem of(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  /** Hadoop's tools keep marks, checksums and unfinished work under such names. */
  static boolean isHidden(String name) {
    return name.startsWith("_") || name.startsWith(".");
  }

  /** Refuses a broken link, which Hadoop would pass over with all the graphs behind it. */
  static FileStatus[] children(FileSystem system, Path folder) throws IOException {
    File[] files =
        system instanceof RawLocalFileSystem local ? local.pathToFile(folder).listFiles() : null;
    for (int i = 0; files != null && i < files.length; i++) {
      if (!isHidden(files[i].getName()) && !files[i].exists()) {
        throw new FileNotFoundException(files[i] + ": the link leads nowhere");
      }
    }
    return system.listStatus(folder);
  }
}
