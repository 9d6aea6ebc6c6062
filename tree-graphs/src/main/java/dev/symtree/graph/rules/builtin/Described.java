package dev.symtree.graph.rules.builtin;

import dev.symtree.core.Parameter;
import dev.symtree.core.Plugin;
import java.util.List;

/** What a plugin says about itself. */
abstract class Described implements Plugin {
  private final String name;
  private final String description;
  private final List<Parameter<?>> parameters;

  Described(String name, String description, Parameter<?>... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }
}
