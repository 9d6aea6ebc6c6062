package dev.symtree.strategies.auto;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.meeting.Meeting;
import dev.symtree.strategies.auto.paths.ImageSearch;
import dev.symtree.strategies.auto.paths.NodePair;
import dev.symtree.strategies.auto.paths.ReferencePath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact automorphism search. It climbs a path from the leaf, and at each node finds the orbit
 * of the path's own child among its siblings. That is an isomorphism problem: a short {@link
 * ImageSearch} settles most siblings, and a {@link Meeting} the rest in about the square root of
 * the subtree.
 */
final class OrbitClimb {
  /** An automorphism of a small part of a graph shows a few levels down, long before a leaf. */
  private static final int LEVELS_WITH_GUESSES = 12;

  private static final int GUESSES_PER_LEVEL = 2;

  /**
   * Short searches go on while they have credit, which is counted in siblings that differ at first
   * sight. The meeting rejects those in bulk and on all threads, so a few are enough to call it.
   */
  private static final int CREDIT_PER_LEVEL = 16;

  /** What a short search below a sibling earns by finding an automorphism, or loses by failing. */
  private static final int CREDIT_AT_STAKE = 8;

  private static final int[] UNKNOWN = {};

  private final Oracle tree;
  private final ReferencePath path;
  private final ImageSearch images;

  /** The level whose node's children are being sorted out. */
  private int level;

  private int[] orbits = UNKNOWN;
  private int learnedAtOrbits;

  /** The children that have had their short search. */
  private final BitSet tried = new BitSet();

  /** The children that are proved to be outside the orbit. */
  private final BitSet refuted = new BitSet();

  private boolean hasFailed;
  private int credit;
  private @Nullable Meeting meeting;
  private int meetingSteps;
  private long searchCost;

  OrbitClimb(ReferencePath path) {
    this.tree = path.tree;
    this.path = path;
    images = new ImageSearch(path, tree);
    level = path.length();
    goUp();
  }

  boolean isFinished() {
    return level < path.stemLength();
  }

  /** The nodes read by meetings so far. Short searches are left out: they are few, and pay. */
  long searchCost() {
    return searchCost;
  }

  /** The nodes that the next step adds to {@link #searchCost}. */
  long nextCost() {
    dropOutdatedWork();
    return meeting == null ? 0 : meeting.nextCost();
  }

  /** What {@link #searchCost} is sure to grow by, unless an automorphism turns up. */
  long certainCost() {
    dropOutdatedWork();
    return meeting == null ? 0 : meeting.certainCost();
  }

  void step() {
    dropOutdatedWork();
    if (meeting != null) {
      meet(meeting);
      return;
    }
    int child = credit > 0 ? nextToTry() : Oracle.NONE;
    if (child != Oracle.NONE) {
      tried.set(child);
      searchBelow(child);
      hasFailed |= learnedAtOrbits == tree.automorphismsLearned();
    } else {
      startMeeting();
    }
  }

  /**
   * The map to a sibling with many equals is far from the known group, and so enlarges it most: a
   * hypercube needs fewer generators so. But such siblings may all be of another kind than the
   * path's, so after a failure the others get their turn.
   */
  private int nextToTry() {
    int[] sizes = new int[orbits().length];
    for (int leader : orbits()) {
      sizes[leader] = hasFailed ? 1 : sizes[leader] + 1;
    }
    int best = Oracle.NONE;
    for (int child = 0, bestSize = 0; child < sizes.length; child++) {
      if (sizes[child] > bestSize && !tried.get(child) && isOpen(child)) {
        best = child;
        bestSize = sizes[child];
      }
    }
    return best;
  }

  /** Catches up with new automorphisms, which may also have been learned by others. */
  private void dropOutdatedWork() {
    if (learnedAtOrbits != tree.automorphismsLearned()) {
      learnedAtOrbits = tree.automorphismsLearned();
      orbits = UNKNOWN;
      meeting = null;
    }
  }

  private int[] orbits() {
    if (orbits == UNKNOWN) {
      orbits = tree.orbits(path.node(level));
    }
    return orbits;
  }

  /** Whether a child stands for an orbit that may yet prove to be the path's. */
  private boolean isOpen(int child) {
    return orbits()[child] == child && !isInOrbit(child) && !refuted.get(child);
  }

  private boolean isInOrbit(int child) {
    return orbits()[child] == orbits()[path.childIndexBelow(level)];
  }

  private void searchBelow(int child) {
    int sibling = tree.child(path.node(level), child);
    if (!path.fits(tree, sibling, level + 1)) {
      refuted.set(child);
      credit--;
    } else if (images.search(sibling, level + 1, ImageSearch.smallBudget(path, level + 1))
        != Oracle.NONE) {
      credit += CREDIT_AT_STAKE;
    } else {
      refuted.set(child, !images.gaveUp());
      credit -= CREDIT_AT_STAKE;
    }
  }

  private void startMeeting() {
    ImmutableIntArray.Builder open = null;
    for (int child = 0, degree = orbits().length; child < degree; child++) {
      if (isOpen(child)) {
        open = open == null ? ImmutableIntArray.builder() : open;
        open.add(tree.child(path.node(level), child));
      }
    }
    if (open == null) {
      goUp();
    } else {
      meetingSteps = 0;
      meeting = Meeting.of(path, level + 1, tree, open.build().toArray());
    }
  }

  private void meet(Meeting running) {
    searchCost += running.nextCost();
    List<NodePair> pairs = new ArrayList<>(running.step());
    if (tree.composesAutomorphisms() && ++meetingSteps <= LEVELS_WITH_GUESSES) {
      pairs.addAll(running.lookalikes(GUESSES_PER_LEVEL));
    }
    for (NodePair pair : pairs) {
      int sibling = pair.second();
      while (tree.parent(sibling) != path.node(level)) {
        sibling = tree.parent(sibling);
      }
      if (!isInOrbit(tree.childIndex(sibling))) {
        tree.learn(pair.first(), pair.second());
        dropOutdatedWork();
      }
    }
    if (running.isFinished()) {
      goUp();
    }
  }

  private void goUp() {
    level--;
    orbits = UNKNOWN;
    tried.clear();
    hasFailed = false;
    credit = CREDIT_PER_LEVEL;
    meeting = null;
    refuted.clear();
    int[] rivals = path.leastChildrenAt(level);
    if (rivals != null) {
      refuted.set(0, tree.degree(path.node(level)));
      for (int rival : rivals) {
        refuted.clear(tree.childIndex(rival));
      }
    }
  }
}
