package dev.symtree.cli.source;

import dev.symtree.cli.Console;
import dev.symtree.core.check.Axiom;
import java.util.Optional;

/** Holds trees from files to the axiom. Every answer rests on it, and no strategy would notice. */
final class AxiomGuard {
  /** A generated tree is read whole if it is no larger than this, or than the file's tree. */
  private static final int MAX_GENERATED_NODES = 1 << 20;

  private AxiomGuard() {}

  static void checkWithin(String name, StoredTree tree) {
    refuse(name, Axiom.violation(tree));
  }

  /** Between two specs, the axiom is their generators' promise. */
  static void checkBetween(Source first, Source second, Console console) {
    int stored = Math.max(storedSize(first), storedSize(second));
    if (stored == 0) {
      return;
    }
    String names = first.name() + " and " + second.name();
    int limit = Math.max(stored, MAX_GENERATED_NODES);
    if (TreeJson.fits(first.tree(), limit) && TreeJson.fits(second.tree(), limit)) {
      refuse(names, Axiom.violation(first.tree(), second.tree()));
    } else {
      console.warn(names + ": the generated tree is too large to check the axiom between the two");
    }
  }

  private static int storedSize(Source source) {
    return source.tree() instanceof StoredTree stored ? stored.size() : 0;
  }

  private static void refuse(String names, Optional<String> violation) {
    if (violation.isPresent()) {
      throw new IllegalArgumentException(names + ": the axiom is broken: " + violation.get());
    }
  }
}
