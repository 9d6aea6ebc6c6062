package dev.symtree.graph.reduce;

import dev.symtree.core.Match;
import dev.symtree.core.Search;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.graph.engine.Ints;
import dev.symtree.graph.engine.IrTree;
import dev.symtree.graph.engine.Structure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an isomorphism between two graphs by pairing up the components of their reductions. */
public final class Matcher {
  /**
   * Canonical forms are cheap up to this size; above it, a test may cost only their square root.
   */
  private static final int SMALL_COMPONENT = 100;

  /** Above so many alike components, testing them in pairs would be quadratic. */
  private static final int FEW_COMPONENTS = 16;

  private final Session session;
  private final Search search;

  Matcher(Session session, Search search) {
    this.session = session;
    this.search = search;
  }

  /** The image of each vertex under an isomorphism, or null if none was found. */
  public static int @Nullable [] match(
      Structure first, Structure second, Session session, boolean reduce) {
    Matcher matcher = new Matcher(session, session.search);
    return reduce
        ? matcher.matchReduced(first, second, 0)
        : matcher.matchCores(first, second, /* isOnlySearch= */ true);
  }

  /** Whether to sort these components by canonical form rather than test them in pairs. */
  static boolean prefersForms(List<Piece> alike) {
    return alike.size() > 1
        && (alike.size() > FEW_COMPONENTS || alike.get(0).graph.size <= SMALL_COMPONENT);
  }

  /** An isomorphism between two components of reductions at some depth, or null. */
  int @Nullable [] match(Piece first, Piece second, boolean areCores, int depth) {
    return areCores
        ? matchCores(first.graph, second.graph, /* isOnlySearch= */ depth == 0)
        : matchReduced(first.graph, second.graph, depth + 1);
  }

  private int @Nullable [] matchCores(Structure first, Structure second, boolean isOnlySearch) {
    IrTree tree = IrTree.planned(first, session.budgetCheck);
    TreeIsomorphism result =
        search.isomorphism(tree, tree.counterpart(second), session.nextError(isOnlySearch));
    Session.requireFinished(result);
    session.recordErrorBound(result.errorBound());
    if (result.match().isEmpty()) {
      return null;
    }
    Match match = result.match().get();
    return align(IrTree.order(match.first()), IrTree.order(match.second()));
  }

  private int @Nullable [] matchReduced(Structure first, Structure second, int depth) {
    if (first.size != second.size || first.arcCount() != second.arcCount()) {
      return null;
    }
    Reduction from = new Reduction(first, depth, session.budgetCheck);
    Reduction to = new Reduction(second, depth, session.budgetCheck);
    if (!haveSameShape(from, to)) {
      return null;
    }
    Layout source = from.newLayout();
    Layout target = to.newLayout();
    for (int i = 0; i < from.classes.size(); i++) {
      List<Piece> left = from.classes.get(i);
      List<Piece> right = to.classes.get(i);
      if (prefersForms(left)) {
        appendByForm(left, from.piecesAreCores, depth, source);
        appendByForm(right, from.piecesAreCores, depth, target);
      } else if (!appendInPairs(left, right, from.piecesAreCores, depth, source, target)) {
        return null;
      }
    }
    int[] image = align(source.vertices, target.vertices);
    // The caller checks the outermost mapping, on the graphs as the user gave them.
    return depth == 0 || first.mapsOnto(second, image) ? image : null;
  }

  private void appendByForm(List<Piece> alike, boolean areCores, int depth, Layout layout) {
    Canonizer canonizer = new Canonizer(session, session.sideSearch());
    for (Canonizer.Form form : canonizer.sortedForms(alike, areCores, depth)) {
      layout.append(form.piece(), form.order());
    }
  }

  private boolean appendInPairs(
      List<Piece> left, List<Piece> right, boolean areCores, int depth, Layout from, Layout to) {
    List<Piece> unmatched = new ArrayList<>(right);
    for (Piece piece : left) {
      int[] image = null;
      int candidate = -1;
      while (image == null) {
        if (++candidate == unmatched.size()) {
          return false;
        }
        image = match(piece, unmatched.get(candidate), areCores, depth);
      }
      from.append(piece, Ints.identity(image.length));
      to.append(unmatched.remove(candidate), image);
    }
    return true;
  }

  private static boolean haveSameShape(Reduction first, Reduction second) {
    boolean same = first.classes.size() == second.classes.size();
    for (int i = 0; same && i < first.classes.size(); i++) {
      List<Piece> left = first.classes.get(i);
      List<Piece> right = second.classes.get(i);
      same = left.size() == right.size() && left.get(0).signature() == right.get(0).signature();
    }
    return same;
  }

  /** The mapping that takes each vertex of one list to the vertex at its place in another. */
  static int[] align(int[] from, int[] to) {
    int[] image = new int[from.length];
    for (int position = 0; position < from.length; position++) {
      image[from[position]] = to[position];
    }
    return image;
  }
}
