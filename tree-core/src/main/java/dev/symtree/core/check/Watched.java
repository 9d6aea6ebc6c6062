package dev.symtree.core.check;

import dev.symtree.core.Answer;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Parameter;
import dev.symtree.core.Strategy;
import java.util.List;

/** Passes a search on to a strategy, and notes whether it came back with an answer. */
final class Watched implements IsomorphismStrategy, AutomorphismStrategy, CanonicalStrategy {
  private final Strategy strategy;
  private boolean returned;

  Watched(Strategy strategy) {
    this.strategy = strategy;
  }

  boolean lastSearchReturned() {
    return returned;
  }

  @Override
  public String name() {
    return strategy.name();
  }

  @Override
  public String description() {
    return strategy.description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return strategy.parameters();
  }

  @Override
  public Guarantee guarantee() {
    return strategy.guarantee();
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    return noted(((IsomorphismStrategy) strategy).search(request));
  }

  @Override
  public Answer search(AutomorphismRequest request) {
    return noted(((AutomorphismStrategy) strategy).search(request));
  }

  @Override
  public Answer search(CanonicalRequest request) {
    return noted(((CanonicalStrategy) strategy).search(request));
  }

  private Answer noted(Answer answer) {
    returned = true;
    return answer;
  }
}
