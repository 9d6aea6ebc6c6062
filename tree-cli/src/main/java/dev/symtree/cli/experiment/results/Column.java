package dev.symtree.cli.experiment.results;

import dev.symtree.cli.SpreadsheetText;
import dev.symtree.cli.experiment.results.Measurement.Comparison;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of the results, in order. Those up to {@link #BUILD} are known before a run. */
enum Column {
  STUDY,
  STRATEGY,
  FAMILY,
  SIZE,
  SEED,
  ERROR,
  MAX_NODES,
  TIMEOUT,
  EXACT,
  REDUCTIONS,
  FIRST,
  SECOND,
  GUARANTEE,
  BUILD,
  UNIT,
  SMALLER,
  LARGER,
  VERDICT,
  LIMIT,
  NODES,
  SECONDS,
  MEASURED,
  BOUND,
  /** Comes last, so that a row that holds it was written whole. */
  FORMAT;

  static final String FORMAT_NAME = "symtree-results-";
  static final String CURRENT_FORMAT = FORMAT_NAME + 1;

  String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  String cell(Row row) {
    Measurement result = row.measurement();
    Comparison comparison = result.comparison();
    return switch (this) {
      case STUDY -> word(row.trial().study());
      case STRATEGY -> SpreadsheetText.guard(row.trial().strategy());
      case FAMILY -> SpreadsheetText.guard(row.trial().family().text());
      case SIZE -> Integer.toString(row.trial().size());
      case SEED -> Long.toString(row.trial().seed());
      case ERROR -> Double.toString(row.trial().error());
      case MAX_NODES -> Long.toString(row.trial().maxNodes());
      case TIMEOUT -> decimal(row.trial().conditions().timeout());
      case EXACT -> Boolean.toString(row.trial().conditions().exact());
      case REDUCTIONS -> Boolean.toString(row.trial().conditions().reductions());
      case FIRST -> SpreadsheetText.guard(row.setup().first());
      case SECOND -> SpreadsheetText.guard(row.setup().second());
      case GUARANTEE -> word(row.setup().guarantee());
      case BUILD -> SpreadsheetText.guard(row.setup().build());
      case UNIT -> word(result.sizes().unit());
      case SMALLER -> decimal(result.sizes().smaller());
      case LARGER -> decimal(result.sizes().larger());
      case VERDICT -> word(result.verdict());
      case LIMIT -> word(result.limit());
      case NODES -> Long.toString(result.nodes());
      case SECONDS -> decimal(result.seconds());
      case MEASURED -> comparison == null ? "" : decimal(comparison.measured());
      case BOUND -> comparison == null ? "" : decimal(comparison.bound());
      case FORMAT -> CURRENT_FORMAT;
    };
  }

  static String word(@Nullable Enum<?> constant) {
    return constant == null ? "" : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String decimal(double value) {
    return Double.isInfinite(value)
        ? ""
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
