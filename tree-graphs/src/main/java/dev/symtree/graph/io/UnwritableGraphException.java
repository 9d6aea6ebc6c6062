package dev.symtree.graph.io;

import java.io.IOException;

/** A format cannot hold a graph without losing some of it. */
public final class UnwritableGraphException extends IOException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the refusal.
   *
   * @param lost what would be lost, such as "loops"
   */
  public UnwritableGraphException(GraphFormat format, String lost) {
    super(format.name() + " cannot hold " + lost + "; choose another format");
  }
}
