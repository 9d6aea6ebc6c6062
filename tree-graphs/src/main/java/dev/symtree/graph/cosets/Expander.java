package dev.symtree.graph.cosets;

import dev.symtree.graph.engine.IntList;
import dev.symtree.graph.engine.Ints;
import java.util.Arrays;

/** Turns automorphisms from what they do to the small cells into maps of vertices. */
final class Expander {
  private final Layout layout;
  private final Meter meter;
  private final Labels labels;

  /** For each small cell, a linked list of the large cells that have it as a root. */
  private final int[] firstLink;

  private final IntList nextLink = new IntList();
  private final IntList linkedCell = new IntList();

  /** For each large cell, its vertices' indices in the order that the identity labels them. */
  private final int[][] indexOfLabel;

  private final int[] lastExpansion;
  private int expansions;

  private final IntList movedCells = new IntList();
  private final IntList movedVertices = new IntList();
  private final int[] imageOf;

  Expander(Layout layout, Meter meter) {
    this.layout = layout;
    this.meter = meter;
    labels = new Labels(layout.groups(), layout.numberAt(), meter);
    imageOf = new int[layout.members().length];
    firstLink = new int[layout.groups().length];
    Arrays.fill(firstLink, -1);
    indexOfLabel = new int[layout.large().size()][];
    lastExpansion = new int[indexOfLabel.length];
    for (int large = 0; large < indexOfLabel.length; large++) {
      LargeCell cell = layout.large().get(large);
      indexOfLabel[large] = Ints.inverse(labels.of(cell));
      for (int root : cell.roots) {
        nextLink.add(firstLink[layout.numberAt()[root]]);
        firstLink[layout.numberAt()[root]] = linkedCell.size();
        linkedCell.add(large);
      }
    }
  }

  Generator expand(Element element, int level) {
    expansions++;
    movedVertices.clear();
    element.listMoved(movedCells);
    for (int i = 0; i < movedCells.size(); i++) {
      int cell = movedCells.get(i);
      Sym group = layout.groups()[cell];
      int rank = group.rankOfCode[element.codeAt(cell)];
      labels.set(layout.positionOf()[cell], rank);
      for (int index = 0; index < group.points; index++) {
        map(layout.positionOf()[cell], index, group.images[rank][index]);
      }
    }
    for (int i = 0; i < movedCells.size(); i++) {
      for (int link = firstLink[movedCells.get(i)]; link >= 0; link = nextLink.get(link)) {
        mapLarge(linkedCell.get(link));
      }
    }
    for (int i = 0; i < movedCells.size(); i++) {
      labels.set(layout.positionOf()[movedCells.get(i)], 0);
    }
    int[] moved = movedVertices.toArray();
    meter.spend(16L * moved.length);
    Arrays.sort(moved);
    int[] images = new int[moved.length];
    for (int i = 0; i < moved.length; i++) {
      images[i] = imageOf[moved[i]];
    }
    return new Generator(level, moved, images);
  }

  /** Read as a labelling, an automorphism gives a vertex the label that its image had. */
  private void mapLarge(int large) {
    if (lastExpansion[large] != expansions) {
      lastExpansion[large] = expansions;
      LargeCell cell = layout.large().get(large);
      int[] labelOf = labels.of(cell);
      meter.spend(cell.size);
      for (int index = 0; index < cell.size; index++) {
        map(cell.position, index, indexOfLabel[large][labelOf[index]]);
      }
    }
  }

  private void map(int position, int index, int image) {
    if (index != image) {
      int vertex = layout.members()[position + index];
      movedVertices.add(vertex);
      imageOf[vertex] = layout.members()[position + image];
    }
  }
}
