package dev.symtree.lab.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people, alike in every locale. */
final class Figures {
  static final String NONE = "-";

  private Figures() {}

  /** Three significant digits, but all digits of a count. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    } else if (value >= 1e12) {
      return String.format(Locale.ROOT, "%.2e", value);
    } else if (value >= 100) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String exponent(double value) {
    return String.format(Locale.ROOT, "%.3f", Math.abs(value) < 0.0005 ? 0 : value);
  }

  static String exponentInterval(Estimate estimate) {
    return estimate.hasInterval()
        ? exponent(estimate.low()) + " to " + exponent(estimate.high())
        : NONE;
  }

  static String interval(Estimate estimate) {
    return estimate.hasInterval() ? range(estimate.low(), estimate.high()) : NONE;
  }

  static String range(double low, double high) {
    return number(low) + " to " + number(high);
  }
}
