package dev.symtree.graph.reduce;

import static com.google.common.base.Preconditions.checkState;

import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Search;
import dev.symtree.core.TreeCanonization;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import dev.symtree.graph.engine.IrTree;
import dev.symtree.graph.engine.PartitionTree;
import dev.symtree.graph.engine.Shortcut;
import dev.symtree.graph.engine.UniformTree;
import dev.symtree.graph.words.BitRows;
import dev.symtree.graph.words.WordWorkspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Orders the vertices of a graph so that isomorphic graphs become equal. */
public final class FormFinder {
  /** A component with its canonical order, and the component as that order numbers it. */
  record Form(Piece piece, int[] order, long[] certificate) implements Comparable<Form> {
    @Override
    public int compareTo(Form other) {
      return Arrays.compare(certificate, other.certificate);
    }
  }

  /** Forms are likely to be cheap up to this size; above it, a test may cost their square root. */
  private static final int SMALL_COMPONENT = 100;

  /** Above so many alike components, testing them in pairs may take long. */
  private static final int FEW_COMPONENTS = 16;

  /** A form that is not worth waiting for has explored more than so many nodes for each vertex. */
  private static final int NODES_PER_VERTEX = 16;

  private static final int MIN_NODES = 4096;

  /** Above this size, setting up a search costs little beside the paths of a failed proof. */
  private static final int MAX_SIZE_FOR_PROOFS = 1000;

  /** Where a proof has failed, an invariant that allows fewer nodes is cheaper than a search. */
  private static final int ALLOWANCE_OF_A_CHEAP_INVARIANT = 256;

  private final Session session;
  private final Search search;

  private FormFinder(Session session, Search search) {
    this.session = session;
    this.search = search;
  }

  /** The vertices in canonical order. */
  public static int[] order(Structure graph, Session session) {
    return new FormFinder(session, session.search).order(graph, 0);
  }

  /** The canonical order of the graph in a workspace, which has found that it needs a search. */
  public static int[] searchOrder(WordWorkspace words, Session session) {
    return new FormFinder(session, session.search).leafOrder(words.tree(session.budgetCheck));
  }

  /**
   * The {@link #sortedForms} of alike components for an isomorphism or a group, or null if they are
   * better tested in pairs. With k components, pairs cost each at most k square roots of its tree,
   * so a form is given up after about k squared nodes.
   */
  static @Nullable List<Form> formsIfCheap(
      Session session, List<Piece> alike, boolean areCores, int depth) {
    long count = alike.size();
    int size = alike.get(0).graph.size;
    if (count == 1 || (count <= FEW_COMPONENTS && size > SMALL_COMPONENT)) {
      return null;
    }
    long allowance = Math.max(count * count, MIN_NODES + (long) NODES_PER_VERTEX * size);
    Search attempt = session.sideSearch().withAllowance(allowance);
    try {
      return new FormFinder(session, attempt).sortedForms(alike, areCores, depth);
    } catch (LimitReachedException e) {
      checkState(session.gaveUp(Optional.of(e.limit())));
      return null;
    }
  }

  /** The forms of components that look alike, sorted so that isomorphic ones are neighbours. */
  private List<Form> sortedForms(List<Piece> alike, boolean areCores, int depth) {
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
    Shortcut shortcut = session.rules.shortcut();
    int[] order = shortcut == null ? orderInWords(graph) : shortcut.discreteOrder(graph);
    if (order != null) {
      return order;
    }
    Reduction reduction = session.reduce(graph, depth, /* withMeaning= */ false);
    Layout layout = reduction.newLayout();
    for (List<Piece> alike : reduction.classes) {
      for (Form form : sortedForms(alike, reduction.piecesAreCores, depth)) {
        layout.append(form.piece, form.order);
      }
    }
    return layout.vertices;
  }

  private int @Nullable [] orderInWords(Structure graph) {
    WordWorkspace words = graph.size <= BitRows.MAX_SIZE ? session.words() : null;
    if (words == null || !words.graph.load(graph)) {
      return null;
    }
    int[] order = words.orderWithoutSearch();
    return order != null ? order : leafOrder(words.tree(session.budgetCheck));
  }

  private int[] orderCore(Structure graph) {
    int[] order = orderInWords(graph);
    if (order != null) {
      return order;
    }
    Core core = session.core(graph);
    boolean triesProofs = graph.size <= MAX_SIZE_FOR_PROOFS && session.rules.skipsUniformTrees();
    Structure withoutProof = null;
    while (true) {
      long allowance = core.applyPromisingInvariants();
      order = core.discreteOrder();
      if (order != null) {
        return order;
      }
      Structure searched = core.graph();
      PartitionTree tree = session.canonicalTree(searched);
      UniformTree proof =
          triesProofs && searched != withoutProof ? session.prove(tree, graph.size) : null;
      withoutProof = searched;
      // If the invariants leave a tree as it was, it is the one that defines the form.
      if (proof != null) {
        if (allowance == 0 || !core.applyUntilACellSplits(proof.orbitLeaders())) {
          return proof.order();
        }
      } else if (allowance == 0) {
        return leafOrder(tree);
      } else if (triesProofs && allowance < ALLOWANCE_OF_A_CHEAP_INVARIANT) {
        core.applyNextInvariant();
      } else {
        // The attempt's leaf may become the form, so no other strategy may make it.
        TreeCanonization attempt = search.withPatience(allowance).canonize(tree);
        if (session.gaveUp(attempt.limit())) {
          core.applyNextInvariant();
        } else if (!core.applyUntilACellSplits(tree.knownOrbitLeaders())) {
          return orderIn(attempt, tree);
        }
      }
    }
  }

  private int[] leafOrder(IrTree tree) {
    return orderIn(search.canonize(tree), tree);
  }

  private int[] orderIn(TreeCanonization result, IrTree tree) {
    session.recordSearch(tree, /* onTheSide= */ search != session.search);
    Session.requireFinished(result);
    return IrTree.order(result.leaf().orElseThrow()).clone();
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
