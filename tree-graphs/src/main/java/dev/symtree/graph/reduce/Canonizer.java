package dev.symtree.graph.reduce;

import dev.symtree.core.Search;
import dev.symtree.core.TreeCanonization;
import dev.symtree.graph.engine.Ints;
import dev.symtree.graph.engine.IrTree;
import dev.symtree.graph.engine.Structure;
import dev.symtree.graph.engine.TinyRefiner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Orders the vertices of a graph so that isomorphic graphs become equal. */
public final class Canonizer {
  /** A component with its canonical order, and the component as that order numbers it. */
  record Form(Piece piece, int[] order, long[] certificate) implements Comparable<Form> {
    @Override
    public int compareTo(Form other) {
      return Arrays.compare(certificate, other.certificate);
    }
  }

  private final Session session;
  private final Search search;

  Canonizer(Session session, Search search) {
    this.session = session;
    this.search = search;
  }

  /** The vertices in canonical order. */
  public static int[] order(Structure graph, Session session) {
    return new Canonizer(session, session.search).order(graph, 0);
  }

  /** The forms of components that look alike, sorted so that isomorphic ones are neighbours. */
  List<Form> sortedForms(List<Piece> alike, boolean areCores, int depth) {
    List<Form> forms = new ArrayList<>();
    for (Piece piece : alike) {
      int[] order = areCores ? orderCore(piece.graph) : order(piece.graph, depth + 1);
      long[] certificate = alike.size() == 1 ? new long[0] : certificate(piece.graph, order);
      forms.add(new Form(piece, order, certificate));
    }
    Collections.sort(forms);
    return forms;
  }

  private int[] order(Structure graph, int depth) {
    int[] order = TinyRefiner.discreteOrder(graph);
    if (order != null) {
      return order;
    }
    Reduction reduction = new Reduction(graph, depth, session.budgetCheck);
    Layout layout = reduction.newLayout();
    for (List<Piece> alike : reduction.classes) {
      for (Form form : sortedForms(alike, reduction.piecesAreCores, depth)) {
        layout.append(form.piece, form.order);
      }
    }
    return layout.vertices;
  }

  private int[] orderCore(Structure core) {
    TreeCanonization result = search.canonize(IrTree.canonical(core, session.budgetCheck));
    Session.requireFinished(result);
    return IrTree.order(result.leaf().orElseThrow());
  }

  private static long[] certificate(Structure graph, int[] order) {
    int[] positionOf = Ints.inverse(order);
    long[] certificate = new long[graph.size + graph.arcCount()];
    int next = 0;
    for (int vertex : order) {
      certificate[next++] = Ints.pair(graph.colors[vertex], graph.degree(vertex));
      for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
        certificate[next++] = Ints.pair(positionOf[graph.targets[slot]], graph.type(slot));
      }
      Arrays.sort(certificate, next - graph.degree(vertex), next);
    }
    return certificate;
  }
}
