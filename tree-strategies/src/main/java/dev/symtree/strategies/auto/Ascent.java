package dev.symtree.strategies.auto;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Oracle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact automorphism search. It climbs a path from the leaf, and at each node finds the
 * siblings that are equivalent to the path's own child. That is an isomorphism problem: a short
 * {@link Descent} settles most, and a {@link Meeting} the rest in about the square root of the
 * subtree.
 */
final class Ascent {
  /** An automorphism of a small part of a graph shows a few levels down, long before a leaf. */
  private static final int LEVELS_WITH_GUESSES = 12;

  private static final int GUESSES_PER_LEVEL = 2;

  private final Oracle tree;
  private final FirstPath path;
  private final Descent descent;

  /** The level whose node's children are being sorted out; -1 at the end. */
  private int level;

  private int[] orbits = {};
  private int learnedAtOrbits;
  private int nextChild;

  /** The children that a descent proved to be outside the orbit. */
  private final BitSet refuted = new BitSet();

  /** How many more descents may fail at this level before the meeting takes over. */
  private int patience;

  private @Nullable Meeting meeting;
  private int meetingSteps;
  private long searchCost;

  Ascent(FirstPath path) {
    this.tree = path.tree;
    this.path = path;
    descent = new Descent(path, tree);
    level = path.length();
    climb();
  }

  boolean isFinished() {
    return level < 0;
  }

  /** The nodes read by meetings so far. Descents are left out: they are few, and mostly pay. */
  long searchCost() {
    return searchCost;
  }

  /** The nodes that the next step adds to {@link #searchCost}. */
  long nextCost() {
    refresh();
    return meeting == null ? 0 : meeting.nextCost();
  }

  /** What {@link #searchCost} is sure to grow by, unless an automorphism turns up. */
  long certainCost() {
    refresh();
    return meeting == null ? 0 : meeting.certainCost();
  }

  void step() {
    refresh();
    if (meeting != null) {
      meet(meeting);
      return;
    }
    while (nextChild < orbits.length && !isOpen(nextChild)) {
      nextChild++;
    }
    if (nextChild < orbits.length && patience > 0) {
      descend(nextChild++);
    } else {
      startMeeting();
    }
  }

  /** Catches up with new automorphisms, which may also have been learned by others. */
  private void refresh() {
    if (orbits.length == 0 || learnedAtOrbits != tree.automorphismsLearned()) {
      learnedAtOrbits = tree.automorphismsLearned();
      orbits = tree.orbits(path.node(level));
      meeting = null;
    }
  }

  private boolean isOpen(int child) {
    return child > 0 && orbits[child] == child && !refuted.get(child);
  }

  private void descend(int child) {
    int sibling = tree.child(path.node(level), child);
    if (!path.fits(tree, sibling, level + 1)) {
      refuted.set(child);
      patience--;
    } else if (descent.search(sibling, level + 1, Descent.smallBudget(path, level + 1))
        != Oracle.NONE) {
      patience += 8;
    } else {
      refuted.set(child, !descent.gaveUp());
      patience -= 8;
    }
  }

  private void startMeeting() {
    ImmutableIntArray.Builder open = ImmutableIntArray.builder();
    for (int child = 1; child < orbits.length; child++) {
      if (isOpen(child)) {
        open.add(tree.child(path.node(level), child));
      }
    }
    meetingSteps = 0;
    Frontier own = new Frontier(tree, new int[] {path.node(level + 1)});
    meeting = new Meeting(own, new Frontier(tree, open.build().toArray()), path, level + 1);
    if (meeting.isFinished()) {
      climb();
    }
  }

  private void meet(Meeting running) {
    searchCost += running.nextCost();
    List<Meeting.Pair> pairs = new ArrayList<>(running.step());
    if (tree.composesAutomorphisms() && ++meetingSteps <= LEVELS_WITH_GUESSES) {
      pairs.addAll(running.lookalikes(GUESSES_PER_LEVEL));
    }
    for (Meeting.Pair pair : pairs) {
      int sibling = pair.second();
      while (tree.parent(sibling) != path.node(level)) {
        sibling = tree.parent(sibling);
      }
      if (orbits[tree.childIndex(sibling)] != 0) {
        tree.learn(pair.first(), pair.second());
        refresh();
      }
    }
    if (running.isFinished()) {
      climb();
    }
  }

  private void climb() {
    level--;
    orbits = new int[0];
    nextChild = 1;
    refuted.clear();
    patience = 16;
    meeting = null;
  }
}
