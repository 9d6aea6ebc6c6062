package dev.symtree.strategies.auto;

import dev.symtree.core.Finding;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.meeting.Meeting;
import dev.symtree.strategies.auto.paths.ImageSearch;
import dev.symtree.strategies.auto.paths.NodePair;
import dev.symtree.strategies.auto.paths.ReferencePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact automorphism search. It climbs a path from the leaf, and at each node finds the orbit
 * of the path's own child among its siblings. That is an isomorphism problem: the tree's own guess
 * or a short {@link ImageSearch} settles most siblings, and a {@link Meeting} the rest in about the
 * square root of the subtree.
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

  /** The first child of each orbit but the path's, and of each child's own orbit. */
  private int[] otherOrbits = UNKNOWN;

  private int[] orbits = UNKNOWN;
  private int learnedAtOrbits;

  /** The children that have had their short search. */
  private final BitSet tried = new BitSet();

  /** The children that are proved to be outside the orbit. */
  private final BitSet refuted = new BitSet();

  /** Whether a child outside the orbit may look like the path's own. */
  private boolean hasLookalike;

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
    int best = Oracle.NONE;
    for (int child : otherOrbits()) {
      if (!tried.get(child) && isOpen(child)) {
        if (!hasFailed) {
          return child;
        }
        best = best == Oracle.NONE ? child : Math.min(best, child);
      }
    }
    return best;
  }

  /** Catches up with new automorphisms, which may also have been learned by others. */
  private void dropOutdatedWork() {
    if (learnedAtOrbits != tree.automorphismsLearned()) {
      learnedAtOrbits = tree.automorphismsLearned();
      forgetOrbits();
    }
  }

  private void forgetOrbits() {
    otherOrbits = UNKNOWN;
    orbits = UNKNOWN;
    meeting = null;
  }

  private int[] otherOrbits() {
    if (otherOrbits == UNKNOWN) {
      otherOrbits = tree.otherOrbits(path.node(level), path.childIndexBelow(level));
    }
    return otherOrbits;
  }

  /** Whether the orbit of another child may yet prove to be the path's. */
  private boolean isOpen(int child) {
    return !refuted.get(child) && path.mayBeLeast(level, child);
  }

  private boolean isInOrbit(int child) {
    if (orbits == UNKNOWN) {
      orbits = tree.orbits(path.node(level));
    }
    return orbits[child] == orbits[path.childIndexBelow(level)];
  }

  private void searchBelow(int child) {
    int sibling = tree.child(path.node(level), child);
    // A meeting holds many paths at once, which in a deep tree costs more than it saves.
    boolean refutingIsFree = path.isDeepBelow(level);
    if (tree.guessImage(sibling) == Finding.NEW) {
      credit += CREDIT_AT_STAKE;
    } else if (!path.fits(tree, sibling, level + 1)) {
      refuted.set(child);
      credit -= refutingIsFree ? 0 : 1;
    } else if (images.search(sibling, level + 1, ImageSearch.smallBudget(path, level + 1))
        != Oracle.NONE) {
      credit += CREDIT_AT_STAKE;
    } else if (images.gaveUp()) {
      credit -= CREDIT_AT_STAKE;
    } else {
      refuted.set(child);
      hasLookalike = true;
      credit -= refutingIsFree ? 0 : CREDIT_AT_STAKE;
    }
  }

  private void startMeeting() {
    int[] open = otherOrbits().clone();
    Arrays.sort(open);
    int count = 0;
    for (int child : open) {
      if (isOpen(child)) {
        open[count++] = tree.child(path.node(level), child);
      }
    }
    if (count == 0) {
      finishLevel();
    } else {
      meetingSteps = 0;
      meeting = Meeting.of(path, level + 1, tree, Arrays.copyOf(open, count));
    }
  }

  private void meet(Meeting running) {
    searchCost += running.nextCost();
    List<NodePair> pairs = new ArrayList<>(running.step());
    meetingSteps++;
    if (tree.composesAutomorphisms() && meetingSteps <= LEVELS_WITH_GUESSES) {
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
      hasLookalike |= meetingSteps > 1 || level + 1 == path.length();
      finishLevel();
    }
  }

  private void finishLevel() {
    if (!hasLookalike || otherOrbits().length == 0) {
      path.settled.settle(level, otherOrbits().length);
    }
    goUp();
  }

  private void goUp() {
    level--;
    forgetOrbits();
    tried.clear();
    hasFailed = false;
    hasLookalike = false;
    credit = CREDIT_PER_LEVEL;
    refuted.clear();
  }
}
