package dev.symtree.lab.analysis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A plot of curves. */
public record Chart(String title, String xLabel, String yLabel, Axes axes, List<Curve> curves) {
  /** Which axes are logarithmic. */
  public enum Axes {
    LOG_X,
    LOG_LOG,
    /** A count on x, and powers of ten on y. */
    CACTUS
  }

  /** A point, whose interval becomes part of a band. */
  public record Point(double x, Estimate y) {}

  /** How a curve is drawn. */
  public enum Style {
    /** Solid with a band, in a colour that belongs to its name. */
    MEASURED,
    /** Dashed, in the colour of the measured curve of its name. */
    OWN_BOUND,
    /** Grey, with its name at its end. */
    BOUND
  }

  /** A named line. */
  public record Curve(String name, Style style, List<Point> points) {
    static Curve measured(String name, List<Point> points) {
      return new Curve(name, Style.MEASURED, points);
    }

    /** A function, drawn over the range of some curves. */
    static Curve bound(String name, List<Curve> over, DoubleUnaryOperator function) {
      List<Point> points =
          over.stream()
              .flatMap(curve -> curve.points.stream())
              .map(Point::x)
              .distinct()
              .sorted()
              .map(x -> new Point(x, Estimate.exactly(function.applyAsDouble(x))))
              .toList();
      return new Curve(name, Style.BOUND, points);
    }
  }
}
