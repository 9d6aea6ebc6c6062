package dev.symtree.cli.solve;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command that solves its problem for one tree, or for each graph of one input. */
abstract class SingleInputCommand extends SolveCommand {
  @Parameters(paramLabel = "A", description = INPUT_HELP)
  private String argument = "";

  /** Refuses options that do not fit together, before the input is read. */
  abstract void checkOptions();

  abstract int solve(Job job, Input input) throws IOException;

  @Override
  final int solve(Job job) throws IOException {
    checkOptions();
    try (Input input = Input.open(argument, job.sources())) {
      return solve(job, input);
    }
  }

  @Override
  final boolean acceptOperands(List<String> operands) {
    if (operands.size() == 1) {
      argument = operands.get(0);
    }
    return operands.size() == 1;
  }
}
