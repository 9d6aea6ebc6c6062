package dev.symtree.cli;

import java.util.List;

/**
 * A command that can do without picocli when it is given no option but {@code --json}. Setting
 * picocli up takes longer than solving most graphs.
 */
public interface PlainCall extends Subcommand {
  /**
   * Takes the arguments as picocli would have set them.
   *
   * @return false if the operands are too few or too many, which picocli then explains
   */
  boolean accept(List<String> operands, boolean json);
}
