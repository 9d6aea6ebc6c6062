package dev.symtree.core;

import java.util.List;

/** What a strategy claims, before the framework has checked it. Requests make answers. */
public final class Answer {
  final Request request;
  final boolean proved;
  final List<Oracle> oracles;
  final int[] leaves;

  Answer(Request request, boolean proved, List<Oracle> oracles, int... leaves) {
    this.request = request;
    this.proved = proved;
    this.oracles = oracles;
    this.leaves = leaves;
  }
}
