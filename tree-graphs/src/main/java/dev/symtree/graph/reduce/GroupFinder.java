package dev.symtree.graph.reduce;

import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Search;
import dev.symtree.core.TreeAutomorphisms;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.IrSymmetries;
import dev.symtree.graph.engine.IrTree;
import dev.symtree.graph.group.Factor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a graph's automorphism group as factors: from merged vertices, from the search in one copy
 * of each component, and from swapping the copies. When a limit is reached, it keeps what it has.
 */
public final class GroupFinder {
  /**
   * A layout of a graph's vertices, and the factors of its group on that layout.
   *
   * @param isChecked whether a search has checked each generator on all edges of this very graph
   */
  public record Group(int[] layout, List<Factor> factors, boolean isChecked) {
    public static Group trivial(int size) {
      return new Group(Ints.identity(size), List.of(), /* isChecked= */ true);
    }
  }

  /** A component, with the image in it of each vertex of the first isomorphic component. */
  private record Copy(Piece piece, int[] image) {}

  private final Session session;
  private final boolean stopAtFirst;
  private boolean foundAny;
  private @Nullable Limit limit;

  public GroupFinder(Session session, boolean stopAtFirst) {
    this.session = session;
    this.stopAtFirst = stopAtFirst;
  }

  public Group find(Structure graph, boolean reduce) {
    return groupOf(graph, !reduce, -1);
  }

  /** Why the group may be incomplete, if it may be. */
  public @Nullable Limit limit() {
    return stopAtFirst && foundAny ? null : limit;
  }

  private boolean isDone() {
    return limit != null || (stopAtFirst && foundAny);
  }

  /** The group of a component of a reduction at some depth; -1 stands for the whole graph. */
  private Group groupOf(Structure graph, boolean isCore, int depth) {
    try {
      if (!isDone()) {
        return isCore ? search(graph, depth <= 0) : assemble(graph, depth + 1);
      }
    } catch (LimitReachedException e) {
      limit = e.limit();
    }
    return Group.trivial(graph.size);
  }

  private Group search(Structure graph, boolean isOnlySearch) {
    Core core = session.core(graph);
    long nodes = core.applyPromisingInvariants();
    while (nodes > 0) {
      TreeAutomorphisms attempt = search(core, session.search.withPatience(nodes), false);
      if (!session.gaveUp(attempt.limit())) {
        return groupIn(attempt, graph.size);
      }
      core.applyNextInvariant();
      nodes = core.applyPromisingInvariants();
    }
    return core.discreteOrder() != null
        ? Group.trivial(graph.size)
        : groupIn(search(core, session.search, isOnlySearch), graph.size);
  }

  private TreeAutomorphisms search(Core core, Search search, boolean isOnlySearch) {
    IrTree tree = session.searchTree(core.graph());
    double error = session.nextError(isOnlySearch);
    TreeAutomorphisms result =
        stopAtFirst ? search.anyAutomorphism(tree, error) : search.automorphisms(tree, error);
    session.recordSearch(tree, /* onTheSide= */ false);
    return result;
  }

  private Group groupIn(TreeAutomorphisms result, int size) {
    limit = result.limit().orElse(null);
    session.recordErrorBound(result.errorBound());
    if (result.symmetries().orElse(null) instanceof IrSymmetries found
        && !found.chain().isTrivial()) {
      foundAny = true;
      Factor factor = Factor.of(found.chain(), size);
      return new Group(Ints.identity(size), List.of(factor), found.hasCheckedGenerators());
    }
    return Group.trivial(size);
  }

  private Group assemble(Structure graph, int depth) {
    Reduction reduction = session.reduce(graph, depth, /* withMeaning= */ false);
    foundAny |= reduction.blocks.hasEquals();
    Layout layout = reduction.newLayout();
    List<Factor> outer = new ArrayList<>();
    boolean isChecked = reduction.isMereCopy;
    for (List<Piece> alike : reduction.classes) {
      for (List<Copy> copies : classify(alike, reduction.piecesAreCores, depth)) {
        foundAny |= copies.size() > 1;
        Group inner = groupOf(copies.get(0).piece.graph, reduction.piecesAreCores, depth);
        append(copies, inner, layout, outer);
        isChecked &= inner.isChecked;
      }
    }
    List<Factor> factors = reduction.blocks.factors(layout.vertices);
    factors.addAll(outer);
    return new Group(layout.vertices, factors, isChecked);
  }

  private static void append(List<Copy> copies, Group inner, Layout layout, List<Factor> factors) {
    int start = layout.length();
    for (Copy copy : copies) {
      int[] order = new int[inner.layout.length];
      for (int i = 0; i < order.length; i++) {
        order[i] = copy.image[inner.layout[i]];
      }
      int[] starts = layout.append(copy.piece, order);
      for (Factor factor : inner.factors) {
        factors.add(factor.lift(starts, /* isCopy= */ starts[0] != start));
      }
    }
    if (copies.size() > 1) {
      int length = (layout.length() - start) / copies.size();
      factors.add(Factor.symmetric(start, length, copies.size()));
    }
  }

  /** Sorts components into isomorphism classes; after a limit, each is a class of its own. */
  private List<List<Copy>> classify(List<Piece> alike, boolean areCores, int depth) {
    try {
      if (alike.size() > 1 && !isDone()) {
        List<FormFinder.Form> forms = FormFinder.formsIfCheap(session, alike, areCores, depth);
        return forms != null ? classifyByForm(forms) : classifyInPairs(alike, areCores, depth);
      }
    } catch (LimitReachedException e) {
      limit = e.limit();
    }
    List<List<Copy>> classes = new ArrayList<>();
    for (Piece piece : alike) {
      classes.add(newClass(piece));
    }
    return classes;
  }

  private static List<List<Copy>> classifyByForm(List<FormFinder.Form> sorted) {
    List<List<Copy>> classes = new ArrayList<>();

    FormFinder.Form first = null;
    for (FormFinder.Form form : sorted) {
      if (first == null || form.compareTo(first) != 0) {
        first = form;
        classes.add(newClass(form.piece()));
      } else {
        int[] image = Ints.align(first.order(), form.order());
        classes.get(classes.size() - 1).add(new Copy(form.piece(), image));
      }
    }
    return classes;
  }

  private List<List<Copy>> classifyInPairs(List<Piece> alike, boolean areCores, int depth) {
    Matcher matcher = new Matcher(session, session.sideSearch());
    List<List<Copy>> classes = new ArrayList<>();
    for (Piece piece : alike) {
      int[] image = null;
      for (int i = 0; image == null && i < classes.size(); i++) {
        image = matcher.match(classes.get(i).get(0).piece, piece, areCores, depth);
        if (image != null) {
          classes.get(i).add(new Copy(piece, image));
        }
      }
      if (image == null) {
        classes.add(newClass(piece));
      }
    }
    return classes;
  }

  private static List<Copy> newClass(Piece first) {
    List<Copy> copies = new ArrayList<>();
    copies.add(new Copy(first, Ints.identity(first.graph.size)));
    return copies;
  }
}
