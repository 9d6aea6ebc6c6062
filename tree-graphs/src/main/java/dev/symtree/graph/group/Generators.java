package dev.symtree.graph.group;

import java.util.List;

/** Generators of a group, asked for by the point that they move. */
interface Generators {
  /** Appends the generators that move a point. */
  void addMoving(int point, List<Perm> into);

  /** Answers by trying each one. */
  record Listed(List<Perm> all) implements Generators {
    @Override
    public void addMoving(int point, List<Perm> into) {
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i).apply(point) != point) {
          into.add(all.get(i));
        }
      }
    }
  }
}
