package dev.symtree.lab.measure;

import com.google.common.hash.Hashing;
import dev.symtree.lab.results.Measurement.Reply;
import java.math.BigInteger;
import java.util.HexFormat;

/**
 * Groups and forms as short texts that are equal if the answers are. Each starts with a word, which
 * keeps a spreadsheet from rounding it.
 */
final class Replies {
  private static final int LONGEST_EXACT_BITS = 100;

  private Replies() {}

  static Reply ofOrder(BigInteger order, String settledBy) {
    if (order.bitLength() <= LONGEST_EXACT_BITS) {
      return new Reply(null, "order " + order, settledBy);
    }
    String size = "order about 10^" + Math.round(order.bitLength() * Math.log10(2));
    return new Reply(null, size + " #" + fingerprint(order.toByteArray()), settledBy);
  }

  static Reply ofForm(byte[] form, String settledBy) {
    return new Reply(null, "fingerprint " + fingerprint(form), settledBy);
  }

  private static String fingerprint(byte[] bytes) {
    return HexFormat.of().toHexDigits(Hashing.sha256().hashBytes(bytes).asLong());
  }
}
