package dev.symtree.graph.cosets;

import java.util.Iterator;
import java.util.List;

/**
 * The labellings that are still in the running: one of them, and the group by which the others
 * differ from it. That group is the automorphism group of the joins taken so far.
 */
final class Coset {
  private final JoinList joins;
  private final Sym[] groups;
  private final Subgroup group;
  private final Labels labels;
  private final SmallPictures smallPictures;
  private final Iterator<LargeCell.Join> largeJoins;
  private final Orbit orbit;

  /** Maps the labels of each small cell to its vertices. */
  private final Element order;

  Coset(JoinList joins, Meter meter) {
    this.joins = joins;
    groups = joins.agenda.groups;
    group = new Subgroup(joins.agenda, meter);
    labels = new Labels(groups, joins.numberAt, meter);
    smallPictures = new SmallPictures(joins.agenda);
    largeJoins = joins.largeJoins.iterator();
    orbit = new Orbit(joins.agenda, smallPictures, meter);
    order = Element.identity(groups.length);
  }

  /** Takes all joins, and brings each cell in when the joins reach it. */
  void narrow() {
    for (int cell = 0; cell < groups.length; cell++) {
      group.addCell(cell);
      for (int step = joins.firstStep[cell]; step < joins.firstStep[cell + 1]; step++) {
        take(step);
      }
    }
  }

  private void take(int step) {
    int matrix = joins.packed.get(step);
    LargeCell.Join large = matrix == 0 ? largeJoins.next() : null;
    if (!group.concerns(step)) {
      group.skip(step);
      return;
    }
    if (large == null) {
      smallPictures.start(step, matrix);
    }
    orbit.start(step, large == null ? smallPictures : new LargePictures(large, labels), order);
    group.stabilize(step, orbit);
    orbit.leadBack(order, orbit.least());
  }

  List<Element> generators() {
    return group.generators();
  }

  /** The vertices in the order of their labels. */
  int[] order(Layout layout) {
    int[] members = layout.members();
    int[] vertexAt = members.clone();
    for (int cell = 0; cell < groups.length; cell++) {
      Sym sym = groups[cell];
      int position = joins.positionOf[cell];
      int rank = sym.rankOfCode[order.codeAt(cell)];
      for (int label = 0; label < sym.points; label++) {
        vertexAt[position + label] = members[position + sym.images[rank][label]];
      }
      labels.set(position, sym.inverses[rank]);
    }
    for (LargeCell cell : layout.large()) {
      int[] labelOf = labels.of(cell);
      for (int index = 0; index < cell.size; index++) {
        vertexAt[cell.position + labelOf[index]] = members[cell.position + index];
      }
    }
    return vertexAt;
  }
}
