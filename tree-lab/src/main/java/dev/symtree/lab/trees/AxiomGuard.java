package dev.symtree.lab.trees;

import dev.symtree.core.Tree;
import dev.symtree.core.check.Axiom;
import java.util.Optional;
import java.util.function.Consumer;

/** Holds trees from files to the axiom. Every answer rests on it, and no strategy would notice. */
public final class AxiomGuard {
  /** A generated tree is read whole if it is no larger than this, or than the file's tree. */
  private static final int MAX_GENERATED_NODES = 1 << 20;

  private AxiomGuard() {}

  public static void checkWithin(String name, Tree tree) {
    refuse(name, Axiom.violation(tree));
  }

  /** Between two specs, the axiom is their generators' promise. */
  public static void checkBetween(
      Tree first, Tree second, String names, Consumer<String> warnings) {
    int stored = Math.max(storedSize(first), storedSize(second));
    if (stored == 0) {
      return;
    }

    int limit = Math.max(stored, MAX_GENERATED_NODES);
    if (TreeJson.fits(first, limit) && TreeJson.fits(second, limit)) {
      refuse(names, Axiom.violation(first, second));
    } else {
      warnings.accept(
          names + ": the generated tree is too large to check the axiom between the two");
    }
  }

  private static int storedSize(Tree tree) {
    return tree instanceof StoredTree stored ? stored.size() : 0;
  }

  private static void refuse(String names, Optional<String> violation) {
    if (violation.isPresent()) {
      throw new IllegalArgumentException(names + ": the axiom is broken: " + violation.get());
    }
  }
}
