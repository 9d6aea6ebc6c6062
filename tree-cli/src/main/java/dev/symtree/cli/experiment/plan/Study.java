package dev.symtree.cli.experiment.plan;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A question that runs can answer. The default grids of all studies are the preset "paper". */
public enum Study {
  /** Cost against size. */
  COST,
  /** The same for strategies that need smaller trees. */
  LINEAR,
  /** Cost while one tree is fixed and the other grows. */
  UNEQUAL,
  /** Cost at unbounded degree. */
  STARS,
  /** Cost on trees that were trimmed against a deterministic strategy. */
  ADVERSARY,
  /** Success rate against node budget on M_h. */
  SUCCESS,
  /** Missed matches against the allowed error. */
  ERRORS,
  /** Lemma 3: the length of random walks. */
  WALKS,
  /** Lemma 7: the share of balanced splits. */
  SPLITS;

  /** Isomorphic trees of M_h. */
  public static final String HARD_SAME = "rigid-binary";

  /** Trees of M_h that share no colour. */
  public static final String HARD_DIFFERENT = "rigid-binary vs rigid-binary:colors=2";

  /** One tree of M_16, and one of the given height. */
  public static final String ONE_FIXED = "rigid-binary:height=16 vs rigid-binary:colors=2";

  /** Stars that share no colour. */
  public static final String DIFFERENT_STARS = "star vs star:colors=2";

  private static final List<Double> USUAL_ERROR = List.of(0x1p-10);

  /** The study with this {@link #id()}. */
  public static Study parse(String id) {
    List<String> ids = Arrays.stream(values()).map(Study::id).toList();
    checkArgument(ids.contains(id), "unknown study '%s'; known: %s", id, String.join(", ", ids));
    return values()[ids.indexOf(id)];
  }

  /** The name on the command line and in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the study is about M_h alone. */
  boolean hasFixedFamily() {
    return this == ADVERSARY || this == SUCCESS;
  }

  /** What the study runs unless told otherwise. */
  Grid defaults() {
    return switch (this) {
      case COST ->
          grid(
              "monte-carlo monte-carlo-doubling las-vegas interleaved",
              10,
              HARD_SAME + " at 14..26+2",
              HARD_DIFFERENT + " at 14..26+2");
      case LINEAR ->
          grid("alternating", 10, HARD_SAME + " at 11..19+2", HARD_DIFFERENT + " at 11..17+2");
      case UNEQUAL ->
          grid(
              "alternating monte-carlo monte-carlo-doubling las-vegas",
              10,
              ONE_FIXED + " at 16..26+2");
      case STARS ->
          grid(
              "alternating las-vegas interleaved monte-carlo monte-carlo-doubling",
              10,
              DIFFERENT_STARS + " at 4096..65536x2");
      case ADVERSARY ->
          grid("alternating dfs interleaved:child=first", 1, HARD_DIFFERENT + " at 12..18+2");
      case SUCCESS ->
          grid("monte-carlo monte-carlo-doubling las-vegas interleaved", 200, HARD_SAME + " at 12");
      case ERRORS ->
          new Grid(
              List.of("monte-carlo", "monte-carlo-doubling"),
              List.of(HARD_SAME + " at 8"),
              1000,
              List.of(0.5, 0.25, 0.0625));
      case WALKS ->
          grid(
              "",
              10,
              HARD_SAME + " at 3..19+4",
              "lopsided at 4..28+4",
              "irregular at 10..1000000x10",
              "caterpillar at 5..500000x10");
      case SPLITS ->
          grid(
              "las-vegas",
              100,
              HARD_SAME + " at 5..17+3",
              "lopsided at 8..24+4",
              "irregular:seed={seed} at 30..30000x10",
              "caterpillar:crown=8 at 1..256x4");
    };
  }

  private static Grid grid(String strategies, int seeds, String... families) {
    return new Grid(List.of(strategies.split(" ")), List.of(families), seeds, USUAL_ERROR);
  }

  /** The axes of a study. Each family is written {@code FAMILY at SIZES}. */
  record Grid(List<String> strategies, List<String> families, int seeds, List<Double> errors) {}
}
