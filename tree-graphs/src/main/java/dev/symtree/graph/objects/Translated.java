package dev.symtree.graph.objects;

import dev.symtree.core.Cost;
import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import java.util.Optional;

/** A result on vertex numbers, which a subclass presents on vertex objects. */
abstract class Translated<R extends Outcome> implements Outcome {
  final R result;

  Translated(R result) {
    this.result = result;
  }

  @Override
  public Optional<Limit> limit() {
    return result.limit();
  }

  @Override
  public Cost cost() {
    return result.cost();
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
