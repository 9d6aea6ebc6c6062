package dev.symtree.lab.analysis;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A claim of the paper, held against a measurement.
 *
 * @param subject the strategy and family that were measured
 * @param evidence what the check adds to the paper's table of bounds, if anything
 */
public record Check(
    String claim, String subject, String measured, Status status, @Nullable Evidence evidence) {

  Check(String claim, String subject, String measured, Status status) {
    this(claim, subject, measured, status, null);
  }

  /** A strategy's fitted exponent, which bears on a cell. */
  record Evidence(Cell cell, String strategy, double exponent) {}

  /** How a measurement relates to a claim, from best to worst. */
  public enum Status {
    AGREES,
    INCONCLUSIVE,
    DISAGREES;

    /** The name in reports. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** A value on the wrong side refutes a claim only where chance cannot explain it. */
    static Status of(boolean withinBound, boolean beyondChance) {
      if (withinBound) {
        return AGREES;
      }
      return beyondChance ? DISAGREES : INCONCLUSIVE;
    }
  }
}
