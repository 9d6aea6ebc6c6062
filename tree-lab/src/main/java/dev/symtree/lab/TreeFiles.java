package dev.symtree.lab;

import dev.symtree.core.Tree;
import dev.symtree.lab.trees.AxiomGuard;
import dev.symtree.lab.trees.TreeJson;
import dev.symtree.lab.trees.TreeJsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Reads and writes finite trees as JSON, at any depth. */
public final class TreeFiles {
  /** The value of the key {@code format}, by which such a file is known. */
  public static final String FORMAT = TreeJson.FORMAT;

  private TreeFiles() {}

  /**
   * Reads a whole tree, and closes the stream.
   *
   * @param name what messages call the stream
   * @throws IOException naming line, column and cause
   * @throws IllegalArgumentException if the tree breaks the axiom of {@link Tree}
   */
  public static Tree read(InputStream in, String name, Consumer<String> warnings)
      throws IOException {
    Tree tree = TreeJsonReader.read(in, name, warnings);
    AxiomGuard.checkWithin(name, tree);
    return tree;
  }

  /**
   * Checks the axiom between two trees, if one of them was read. A generated tree that is too large
   * for this gets a warning.
   *
   * @param names what messages call the two
   * @throws IllegalArgumentException if the axiom is broken
   */
  public static void checkComparable(
      Tree first, Tree second, String names, Consumer<String> warnings) {
    AxiomGuard.checkBetween(first, second, names, warnings);
  }

  /** Whether a tree has at most so many nodes. Ask first: a lazy tree may fill any disk. */
  public static boolean fits(Tree tree, long maxNodes) {
    return TreeJson.fits(tree, maxNodes);
  }

  /** Writes a whole tree. The stream stays open. */
  public static void write(Tree tree, OutputStream out) throws IOException {
    TreeJson.write(tree, out);
  }
}
