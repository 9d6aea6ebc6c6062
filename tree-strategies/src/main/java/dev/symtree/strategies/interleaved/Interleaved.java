package dev.symtree.strategies.interleaved;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.LongIntMap;
import dev.symtree.core.Parameter;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.PathFilter;
import dev.symtree.strategies.support.Quotient;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.List;

/**
 * Goes down both trees level by level. Of two nodes with one path key, one takes all its children
 * and the other takes one. The side that holds every child holds the image of the other's choice,
 * so in isomorphic trees the frontiers always hold a node and its image, and at last a match.
 *
 * <p>Never wrong. It explores about 5√n nodes of two complete binary trees, but has no such bound
 * on irregular ones.
 */
@AutoService(IsomorphismStrategy.class)
public final class Interleaved implements IsomorphismStrategy {
  private static final Parameter<String> CHILD =
      Parameter.choice("child", "which child a node takes when it takes one", "random", "first");

  @Override
  public String name() {
    return "interleaved";
  }

  @Override
  public String description() {
    return "Level by level, one tree takes all children and the other takes one.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CHILD, Quotient.FLAG);
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    Descent descent = request.get(CHILD).equals("first") ? Descent.FIRST : Descent.RANDOM;
    boolean learn = request.get(Quotient.FLAG);
    SeenLeaves seen = new SeenLeaves(request);
    Frontier a = new Frontier(Quotient.of(request.first(), learn, descent, seen), descent);
    Frontier b = new Frontier(Quotient.of(request.second(), learn, descent, seen), descent);
    while (true) {
      a.settle(seen);
      b.settle(seen);
      if (seen.hasMatch() || a.isEmpty() || b.isEmpty()) {
        return seen.matchOrNone();
      }
      LongIntMap inA = a.countByKey();
      LongIntMap inB = b.countByKey();
      a.advance(key -> role(inA.get(key), inB.get(key), /* winsTie= */ true));
      b.advance(key -> role(inB.get(key), inA.get(key), /* winsTie= */ false));
      PathFilter choices = new PathFilter();
      a.readChoices(choices);
      b.readChoices(choices);
      a.keepPossibleImages(choices);
      b.keepPossibleImages(choices);
    }
  }

  /** The side with fewer nodes of a key takes all children, which keeps the sides in balance. */
  private static Frontier.Role role(int own, int other, boolean winsTie) {
    if (other == LongIntMap.ABSENT) {
      return Frontier.Role.NO_CHILD;
    }
    boolean takesAll = own == other ? winsTie : own < other;
    return takesAll ? Frontier.Role.ALL_CHILDREN : Frontier.Role.ONE_CHILD;
  }
}
