package dev.symtree.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small inputs whose answers can be seen by eye. */
final class Inputs {
  /** A triangle 1 2 3 with a tail 3 4 5 and a leaf 6 at 2. It has no symmetry. */
  static final String RIGID = "p edge 6 6\ne 1 2\ne 2 3\ne 1 3\ne 3 4\ne 4 5\ne 2 6\n";

  /** The same, with each vertex v renamed 7 - v. */
  static final String RIGID_REVERSED = "p edge 6 6\ne 6 5\ne 5 4\ne 6 4\ne 4 3\ne 3 2\ne 5 1\n";

  static final String PATH_0_1_2 = "Bg\n";
  static final String PATH_1_0_2 = "Bo\n";
  static final String TRIANGLE = "Bw\n";

  private Inputs() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
