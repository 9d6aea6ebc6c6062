package dev.symtree.lab;

/** Follows an {@link Experiment}, on the thread that runs it. */
public interface ExperimentListener {
  /** Called first, with the number of runs that the results already hold. */
  default void onStart(int done, int total) {}

  /** Called when a run has been recorded. */
  default void onRun(Run run) {}
}
