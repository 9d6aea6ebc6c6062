package dev.symtree.core;

/** A family of trees, selected by a spec such as {@code rigid-binary:height=20}. */
public interface TreeGenerator extends Plugin {
  /**
   * The member with these arguments: the same tree every time. The axiom must hold within each tree
   * and between any two members.
   *
   * @throws IllegalArgumentException if the arguments do not fit together
   */
  Tree generate(Arguments arguments);
}
