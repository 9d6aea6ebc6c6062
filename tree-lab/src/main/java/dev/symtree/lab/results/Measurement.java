package dev.symtree.lab.results;

import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Means;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What came out of a run.
 *
 * @param comparison the quantity that the study holds against a bound of the paper, if it has one
 */
public record Measurement(
    InputSizes sizes,
    Reply reply,
    @Nullable Limit limit,
    long nodes,
    double seconds,
    @Nullable Comparison comparison) {
  /** What the size of an input counts. */
  public enum Unit {
    NODES,
    VERTICES
  }

  /** The paper's n and N. */
  public record InputSizes(Unit unit, double smaller, double larger) {
    /** The sizes of two inputs, given in either order. */
    public static InputSizes of(Unit unit, double one, double other) {
      return new InputSizes(unit, Math.min(one, other), Math.max(one, other));
    }
  }

  /**
   * What a search answered.
   *
   * @param verdict that of a comparison, or of any search that ended early
   * @param answer a group's order or a form's fingerprint, in words; or empty
   * @param settledBy what settled a question on graphs; or empty
   */
  public record Reply(@Nullable Verdict verdict, String answer, String settledBy) {
    public static Reply of(@Nullable Verdict verdict) {
      return new Reply(verdict, "", "");
    }

    public static String word(Means means) {
      return Column.word(means);
    }

    /** Whether anything but the selected strategy searched, or nothing did. */
    public boolean bypassesStrategy() {
      return !settledBy.isEmpty()
          && !settledBy.equals(word(Means.COUNTS))
          && (!settledBy.contains(word(Means.STRATEGY))
              || settledBy.contains(word(Means.SMALL_CELLS))
              || settledBy.contains(word(Means.AUTO_ON_COMPONENTS)));
    }
  }

  /** A measured value, and what the paper allows for it. */
  public record Comparison(double measured, double bound) {}

  /** What a search answered and spent. */
  public static Measurement of(InputSizes sizes, Reply reply, Outcome outcome) {
    double seconds = (double) TimeUnit.MICROSECONDS.convert(outcome.cost().time()) / 1e6;
    return new Measurement(
        sizes,
        outcome.limit().isPresent() ? Reply.of(Verdict.UNDECIDED) : reply,
        outcome.limit().orElse(null),
        outcome.cost().nodesExplored(),
        seconds,
        null);
  }

  public @Nullable Verdict verdict() {
    return reply.verdict();
  }

  /** The verdict or the answer. */
  public String inWords() {
    return verdict() == null ? reply.answer() : Column.word(verdict()).replace('-', ' ');
  }

  /** This measurement with a value and its bound. */
  public Measurement comparing(double measured, double bound) {
    return new Measurement(sizes, reply, limit, nodes, seconds, new Comparison(measured, bound));
  }
}
