package dev.symtree.core.check;

/** Ends a check at its first counterexample, which the message describes. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String counterexample;

  Fault(String counterexample) {
    super(null, null, false, false);
    this.counterexample = counterexample;
  }

  @Override
  public String getMessage() {
    return counterexample;
  }
}
