package dev.symtree.graph.io;

import java.io.IOException;

/** Input is malformed, truncated, ambiguous or past a limit. The message gives place and cause. */
public final class GraphFormatException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;

  GraphFormatException(String source, long line, String reason) {
    super(source + ":" + line + ": " + reason);
    this.line = line;
  }

  /** The same fault, with advice after its cause. */
  GraphFormatException(GraphFormatException fault, String advice) {
    super(fault.getMessage() + "; " + advice, fault);
    this.line = fault.line;
  }

  /** Returns the line of the fault, counted from 1. */
  public long line() {
    return line;
  }
}
