package dev.symtree.cli.solve;

import dev.symtree.graph.PermutationGroup;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;

/** Values as the reports spell them. Avoids {@code String.format}, which is slow to start. */
final class Words {
  /** About 60 digits. */
  private static final int LONGEST_EXACT_BITS = 200;

  private static final int DOUBLE_BITS = 53;

  private Words() {}

  /** A constant such as {@code NOT_ISOMORPHIC} as {@code not-isomorphic}. */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String probability(double bound) {
    int exponent = Math.getExponent(bound);
    return bound == Math.scalb(1.0, exponent) ? "2^" + exponent : Double.toString(bound);
  }

  /** Exact if it fits on a line. Writing out a million factorial takes many seconds. */
  static String order(BigInteger order) {
    if (order.bitLength() <= LONGEST_EXACT_BITS) {
      return order.toString();
    }
    int dropped = order.bitLength() - DOUBLE_BITS;
    return about(Math.log10(order.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2));
  }

  /** Likewise, without multiplying out an order that will not be shown. */
  static String order(PermutationGroup group) {
    double log = group.log10Order();
    return log > LONGEST_EXACT_BITS ? about(log) : order(group.order());
  }

  private static String about(double log) {
    long exponent = (long) log;
    BigDecimal leading = new BigDecimal(Math.pow(10, log - exponent), new MathContext(5));
    return leading.compareTo(BigDecimal.TEN) < 0
        ? "about " + leading.setScale(4) + "e" + exponent
        : "about 1.0000e" + (exponent + 1);
  }

  /** A vertex name, in quotes if it would run into its neighbours or could steer a terminal. */
  static String vertex(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; plain && i < name.length(); i++) {
      char c = name.charAt(i);
      plain = !Character.isISOControl(c) && " \"(){}".indexOf(c) < 0;
    }
    return plain ? name : quoted(name);
  }

  private static String quoted(String name) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
