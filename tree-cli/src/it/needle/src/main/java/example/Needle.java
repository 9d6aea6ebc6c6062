package example;

import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public final class Needle implements IsomorphismStrategy {
  @Override
  public String name() {
    return "needle";
  }

  @Override
  public String description() {
    return "Looks for one random leaf of the first tree in the second.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    Oracle first = request.first();
    List<Integer> path = new ArrayList<>(List.of(first.root()));
    while (!first.isLeaf(path.get(path.size() - 1))) {
      path.add(first.randomChild(path.get(path.size() - 1)));
    }

    Oracle second = request.second();
    Deque<Integer> open = new ArrayDeque<>(List.of(second.root()));
    while (!open.isEmpty()) {
      int node = open.pop();
      int model = path.get(second.depth(node));
      if (second.invariant(node) != first.invariant(model)
          || second.degree(node) != first.degree(model)) {
        continue;
      }
      if (second.isLeaf(node) && second.color(node) == first.color(model)) {
        return request.match(model, node);
      }
      for (int index = 0; index < second.degree(node); index++) {
        open.push(second.child(node, index));
      }
    }
    return request.noMatch();
  }
}
