package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The field with p^k elements. An element is a polynomial over GF(p), written as the number whose
 * digits in base p are its coefficients.
 */
final class FiniteField {
  final int order;
  final int characteristic;

  /** The k of p^k. */
  final int degree;

  /** The powers of a generator of the multiplicative group, and their inverse. */
  private final int[] powers;

  private final int[] logs;

  FiniteField(int order) {
    checkArgument(exists(order), "order must be a prime or a power of one, not %s", order);
    this.order = order;
    this.characteristic = smallestFactor(order);
    int digits = 0;
    for (int rest = order; rest > 1; rest /= characteristic) {
      digits++;
    }
    this.degree = digits;
    this.powers = new int[order - 1];
    this.logs = new int[order];
    int remainder = 1;
    while (!tabulate(remainder)) {
      remainder++;
    }
  }

  static boolean exists(int order) {
    if (order < 2) {
      return false;
    }
    int prime = smallestFactor(order);
    int rest = order;
    while (rest % prime == 0) {
      rest /= prime;
    }
    return rest == 1;
  }

  static int smallestFactor(int number) {
    int factor = 2;
    while (number % factor != 0) {
      factor++;
    }
    return factor;
  }

  int add(int a, int b) {
    return addMultiple(a, b, 1);
  }

  int subtract(int a, int b) {
    return addMultiple(a, b, characteristic - 1);
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[(logs[a] + logs[b]) % powers.length];
  }

  /** For a positive exponent. */
  int power(int a, int exponent) {
    return a == 0 ? 0 : powers[(int) ((long) logs[a] * exponent % powers.length)];
  }

  /** The discrete logarithm of a nonzero element. */
  int log(int a) {
    return logs[a];
  }

  /** In a field of odd order: 0 for zero, 1 for a square and -1 for the rest. */
  int quadraticCharacter(int a) {
    return a == 0 ? 0 : 1 - 2 * (logs[a] % 2);
  }

  private int addMultiple(int a, int b, int times) {
    int sum = 0;
    for (int place = 1; place < order; place *= characteristic) {
      sum += (a / place + b / place % characteristic * times) % characteristic * place;
    }
    return sum;
  }

  /** Lists the powers of x when x^k is this remainder; true if they are all nonzero elements. */
  private boolean tabulate(int remainder) {
    int power = 1;
    for (int exponent = 0; exponent < powers.length; exponent++) {
      powers[exponent] = power;
      logs[power] = exponent;
      int shifted = power * characteristic;
      power = addMultiple(shifted % order, remainder, shifted / order);
      if (power == 1) {
        return exponent == powers.length - 1;
      }
    }
    return false;
  }
}
