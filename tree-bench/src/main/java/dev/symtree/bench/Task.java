package dev.symtree.bench;

import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.CanonicalForm;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import java.util.Locale;
import java.util.Optional;

/** What is timed. */
enum Task {
  SAME,
  DIFFERENT,
  AUT,
  /** Canonizes two numberings of one graph, and compares the forms. */
  CANON;

  /** Repeats a run while that is cheap, and keeps the fastest, in which the code is warm. */
  Timing timeBest(Graph first, Graph second, SearchOptions options, double patienceSeconds) {
    Timing best = time(first, second, options);
    double spent = best.seconds();
    for (int run = 1;
        best.isSolved() && (run < 2 || (run < 20 && spent < patienceSeconds));
        run++) {
      Timing next = time(first, second, options);
      spent += next.seconds();
      best = next.isSolved() && next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  /** Whether an answer fits what is known by construction; for a group, that is nothing. */
  boolean allows(Timing timing) {
    return this == AUT || timing.agreesWith(Timing.ofVerdict(this != DIFFERENT, 0));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private Timing time(Graph first, Graph second, SearchOptions options) {
    long start = System.nanoTime();
    double answer = solve(first, second, options);
    return new Timing(answer, (System.nanoTime() - start) / 1e9);
  }

  private double solve(Graph first, Graph second, SearchOptions options) {
    if (this == AUT) {
      GraphAutomorphisms result = Graphs.automorphisms(first, options);
      return result.limit().isPresent() ? Timing.UNSOLVED : result.group().log10Order();
    } else if (this == CANON) {
      Optional<CanonicalKey> one = key(first, options);
      Optional<CanonicalKey> other = one.isEmpty() ? one : key(second, options);
      return other.isEmpty() ? Timing.UNSOLVED : Timing.answer(one.equals(other));
    }
    Verdict verdict = Graphs.isomorphism(first, second, options).verdict();
    return verdict == Verdict.UNDECIDED
        ? Timing.UNSOLVED
        : Timing.answer(verdict == Verdict.ISOMORPHIC);
  }

  private static Optional<CanonicalKey> key(Graph graph, SearchOptions options) {
    GraphOptions fastest = GraphOptions.defaults().withSearch(options).withForm(2);
    return Graphs.canonize(graph, fastest).form().map(CanonicalForm::key);
  }
}
