package dev.symtree.graph.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Spells a colour or label as text. Stored keys depend on every detail. */
public final class ValueText {
  /** Decimals of so many digits survive the trip through a float or a double. */
  private static final int FLOAT_DIGITS = 6;

  private static final int DOUBLE_DIGITS = 15;

  /** Past every double, and short of numbers whose zeros alone would fill the heap. */
  private static final int MAX_PLAIN_SCALE = 400;

  private ValueText() {}

  /** Returns the text of a string, number, Boolean, enum constant or list of those. */
  public static String of(@Nullable Object value) {
    if (value == null) {
      return "";
    } else if (spellsItself(value)) {
      return value.toString();
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Double || value instanceof Float) {
      return floatingPoint((Number) value);
    } else if (value instanceof BigDecimal number) {
      return decimal(number);
    } else if (value instanceof List<?> parts) {
      return tuple(parts);
    }
    throw new IllegalArgumentException(
        "cannot use "
            + value
            + " of "
            + value.getClass()
            + " as a colour or label; map it to a string, number, enum constant or list of those");
  }

  private static boolean spellsItself(Object value) {
    return value instanceof CharSequence
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger
        || value instanceof Character
        || value instanceof Boolean
        || value instanceof UUID;
  }

  /** Rounds to few digits that read back right. The digits of toString vary with the JDK. */
  private static String floatingPoint(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return number.toString();
    }
    BigDecimal exact = new BigDecimal(value);
    if (value == Math.rint(value)) {
      // Rounded, 2^60 would be spelled like a long that it does not equal.
      return decimal(exact);
    }
    boolean isFloat = number instanceof Float;
    for (int digits = isFloat ? FLOAT_DIGITS : DOUBLE_DIGITS; ; digits++) {
      String text = decimal(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
      if ((isFloat ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return text;
      }
    }
  }

  private static String decimal(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) <= MAX_PLAIN_SCALE ? bare.toPlainString() : bare.toString();
  }

  /** Each part ends in a semicolon, and escapes its own, so different lists stay different. */
  private static String tuple(List<?> parts) {
    StringBuilder text = new StringBuilder("[");
    for (Object part : parts) {
      text.append(of(part).replace("\\", "\\\\").replace(";", "\\;")).append(';');
    }
    return text.append(']').toString();
  }
}
