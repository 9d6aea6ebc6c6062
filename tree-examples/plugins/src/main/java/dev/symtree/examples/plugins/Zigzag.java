package dev.symtree.examples.plugins;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * An exact strategy in two depth-first passes. The first tree takes all children on even levels and
 * one child on odd levels, and the second tree does the opposite. One side always holds the image
 * of the other's choice, so isomorphic trees share a leaf.
 */
@AutoService(IsomorphismStrategy.class)
public final class Zigzag implements IsomorphismStrategy {
  @Override
  public String name() {
    return "zigzag";
  }

  @Override
  public String description() {
    return "The trees branch on alternate levels, depth first.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    Oracle first = request.first();
    Oracle second = request.second();
    LongIntMap leafByColor = new LongIntMap();
    Deque<Integer> open = new ArrayDeque<>(List.of(first.root()));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (first.isLeaf(node)) {
        leafByColor.put(first.color(node), node);
      } else {
        expand(first, node, first.depth(node) % 2 == 0, open);
      }
    }
    open.push(second.root());
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!second.isLeaf(node)) {
        expand(second, node, second.depth(node) % 2 == 1, open);
      } else if (leafByColor.get(second.color(node)) != LongIntMap.ABSENT) {
        return request.match(leafByColor.get(second.color(node)), node);
      }
    }
    return request.noMatch();
  }

  private static void expand(Oracle tree, int node, boolean takeAll, Deque<Integer> open) {
    if (takeAll) {
      for (int index = 0; index < tree.degree(node); index++) {
        open.push(tree.child(node, index));
      }
    } else {
      open.push(tree.randomChild(node));
    }
  }
}
