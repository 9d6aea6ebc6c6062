package dev.symtree.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Lists the input files in order, cuts them into pieces, and deals those out to tasks. */
final class Inputs {
  static final long MAX_TASK_BYTES = 32 << 20;

  private static final long MIN_TASK_BYTES = 16 << 10;
  private static final int TASKS_PER_CORE = 4;

  /** A guess. If it is too low, tasks run longer and their buckets are larger. */
  private static final int GZIP_RATIO = 4;

  /** Past so many, unpacking a file takes each task longer than searching small graphs does. */
  private static final int MAX_TURNS = 16;

  private static final int HEAD_BYTES = 128;

  private final List<Piece> pieces = new ArrayList<>();
  private final List<List<Share>> tasks = new ArrayList<>();
  private final long taskBytes;
  private final int partitions;
  private long bytesInLastTask;

  /**
   * Plans the reading of some files.
   *
   * @param wantedTasks about how many tasks to make, or 0 for a number that suits the cores
   */
  Inputs(List<FileStatus> files, Configuration hadoop, int cores, int wantedTasks)
      throws IOException {
    long total = files.stream().mapToLong(Inputs::unpackedBytes).sum();
    long even = 1 + total / (wantedTasks > 0 ? wantedTasks : (long) TASKS_PER_CORE * cores);
    taskBytes = wantedTasks > 0 ? even : Math.max(MIN_TASK_BYTES, Math.min(MAX_TASK_BYTES, even));
    tasks.add(new ArrayList<>());
    for (FileStatus file : files) {
      long bytes = unpackedBytes(file);
      long parts = 1 + Math.max(0, bytes - 1) / taskBytes;
      if (parts > 1 && canBeCut(file, hadoop)) {
        cut(file, (int) Math.min(parts, file.getLen()));
      } else {
        Piece whole = addPiece(file, 0, Piece.FILE_END);
        int turns = (int) Math.min(parts, Math.min(cores, MAX_TURNS));
        for (int turn = 0; turn < turns; turn++) {
          deal(new Share(whole, turn, turns), bytes / turns);
        }
      }
    }
    partitions = (int) Math.max(1, (total + taskBytes - 1) / taskBytes);
  }

  List<Piece> pieces() {
    return pieces;
  }

  List<List<Share>> tasks() {
    return tasks;
  }

  /** How many tasks the input is worth, even if it cannot be read by so many. */
  int partitions() {
    return partitions;
  }

  /** The files that some names, folders and patterns stand for. */
  static List<FileStatus> list(List<String> names, Configuration hadoop) throws IOException {
    List<FileStatus> files = new ArrayList<>();
    for (String name : names) {
      Path path = new Path(name);
      FileSystem system = Storage.of(path, hadoop);
      Deque<FileStatus> open = new ArrayDeque<>();
      if (system.exists(path)) {
        open.push(system.getFileStatus(path));
      } else {
        FileStatus[] matches = system.globStatus(path);
        if (matches != null) {
          pushVisible(matches, open);
        }
      }
      if (open.isEmpty()) {
        throw new FileNotFoundException(name + ": no such file or folder");
      }
      while (!open.isEmpty()) {
        FileStatus next = open.pop();
        if (next.isDirectory()) {
          pushVisible(Storage.children(system, next.getPath()), open);
        } else {
          files.add(next);
        }
      }
    }
    return files;
  }

  private static void pushVisible(FileStatus[] children, Deque<FileStatus> open) {
    Arrays.stream(children)
        .filter(child -> !Storage.isHidden(child.getPath().getName()))
        .sorted(Comparator.comparing((FileStatus child) -> child.getPath().toString()).reversed())
        .forEachOrdered(open::push);
  }

  private static long unpackedBytes(FileStatus file) {
    return file.getLen() * (file.getPath().getName().endsWith(".gz") ? GZIP_RATIO : 1);
  }

  /** Like the reader, this goes by content: gzip has its mark, and UTF-16 has zeros. */
  private static boolean canBeCut(FileStatus file, Configuration hadoop) throws IOException {
    try (InputStream in = Storage.of(file.getPath(), hadoop).open(file.getPath())) {
      String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      boolean marked = head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
      return !head.startsWith("\u001f\u008b") && !marked && head.indexOf(0) < 0;
    }
  }

  private void cut(FileStatus file, int parts) {
    long step = (file.getLen() + parts - 1) / parts;
    for (long start = 0; start < file.getLen(); start += step) {
      long end = start + step < file.getLen() ? start + step : Piece.FILE_END;
      deal(new Share(addPiece(file, start, end), 0, 1), unpackedBytes(file) / parts);
    }
  }

  private Piece addPiece(FileStatus file, long start, long end) {
    checkArgument(pieces.size() < Piece.MAX_COUNT, "there are over %s files", Piece.MAX_COUNT);
    Path path = file.getPath();
    String name = "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : "" + path;
    Piece piece = new Piece(pieces.size(), path, name, start, end);
    pieces.add(piece);
    return piece;
  }

  private void deal(Share share, long bytes) {
    if (bytesInLastTask > 0 && (bytesInLastTask + bytes > taskBytes || share.turn() > 0)) {
      tasks.add(new ArrayList<>());
      bytesInLastTask = 0;
    }
    tasks.get(tasks.size() - 1).add(share);
    bytesInLastTask += bytes;
  }
}
