package dev.symtree.lab.results;

/** Keeps users' text from being evaluated when a spreadsheet opens our CSV. */
final class SpreadsheetText {
  /** The apostrophe is among them so that {@link #unguard} can undo every change. */
  private static final String FORMULA_STARTS = "=+-@\t\r'";

  private SpreadsheetText() {}

  /** Puts an apostrophe before whatever a spreadsheet would evaluate. */
  static String guard(String text) {
    return startsLikeFormula(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  static String unguard(String cell) {
    return cell.startsWith("'") && startsLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean startsLikeFormula(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
