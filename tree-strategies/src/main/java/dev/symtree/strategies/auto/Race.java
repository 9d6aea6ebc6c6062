package dev.symtree.strategies.auto;

import dev.symtree.core.Answer;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.Oracle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Three searches for an isomorphism, each held to a fixed share of the cost, so that the whole is
 * within a constant factor of the best.
 *
 * <ul>
 *   <li>A {@link Meeting} is exact, and cheapest on regular trees.
 *   <li>{@link PairedWalks} keep the square-root bound on all trees, and find automorphisms.
 *   <li>An {@link Ascent} in the first tree finds the many small automorphisms that walks miss.
 * </ul>
 *
 * <p>New automorphisms restart the meeting on a smaller quotient. As the cost grows, the trees are
 * asked for better shapes.
 */
final class Race {
  private static final double ASCENT_SHARE = 0.1;

  private final IsomorphismRequest request;
  private final Effort effort = new Effort();

  /** The repeats that walks must still see, in all shapes together; endless for a proof. */
  private int repeatsToGo;

  private long meetingCost;

  Race(IsomorphismRequest request) {
    this.request = request;
    repeatsToGo = request.isExact() ? Integer.MAX_VALUE : Walks.coinsFor(request.error());
  }

  Answer run() {
    Answer answer = null;
    while (answer == null) {
      Oracle first = request.first().withEffort(effort.level());
      Oracle second = request.second().withEffort(effort.level());
      answer = new Heat(first, second).run();
    }
    return answer;
  }

  /** The race on one shape of the trees. */
  private final class Heat {
    private final Oracle first;
    private final Oracle second;
    private final FirstPath path;
    private final PairedWalks walks;
    private final Ascent ascent;
    private final long earlierCost = meetingCost;
    private long ascentCost;
    private Meeting meeting;
    private int learnedAtStart;

    /** While the ascent has its turn, the meeting is not restarted for each new automorphism. */
    private boolean isClimbing;

    Heat(Oracle first, Oracle second) {
      this.first = first;
      this.second = second;
      path = new FirstPath(first, first.root());
      walks = new PairedWalks(first, first.root(), second, second.root());
      ascent = new Ascent(path);
      meeting = newMeeting();
    }

    /** Returns null if there is a better shape to go on with. */
    @Nullable Answer run() {
      Descent descent = new Descent(path, second);
      int image = descent.search(second.root(), 0, Descent.smallBudget(path, 0));
      if (image != Oracle.NONE) {
        return request.match(first, path.leaf(), second, image);
      } else if (!descent.gaveUp()) {
        return request.noMatch();
      }
      Answer answer = null;
      while (answer == null) {
        if (learned() != learnedAtStart && !isClimbing) {
          meeting = newMeeting();
        }
        long due = meetingCost + meeting.certainCost();
        if (effort.raiseFor(due, path)) {
          if (hasBetterShape()) {
            repeatsToGo -= walks.repeats();
            return null;
          }
        } else {
          answer = takeTurn(due - earlierCost);
        }
      }
      return answer;
    }

    private boolean hasBetterShape() {
      return first.withEffort(effort.level()) != first;
    }

    private @Nullable Answer takeTurn(long due) {
      if (walks.cost() + path.length() < due * Effort.walkShare(learned() > 0)) {
        return walk();
      }
      isClimbing = !ascent.isFinished() && ascentCost + ascent.nextCost() < due * ASCENT_SHARE;
      if (isClimbing) {
        climb();
      } else if (learned() == learnedAtStart) {
        return meet();
      }
      return null;
    }

    private @Nullable Answer walk() {
      Meeting.Pair match = walks.step(repeatsToGo);
      if (match != null) {
        return request.match(first, match.first(), second, match.second());
      }
      if (walks.repeats() >= repeatsToGo) {
        return request.probablyNoMatch();
      } else if (first.composesAutomorphisms()) {
        walks.learnRepeats();
      }
      return null;
    }

    /** Each automorphism earns the ascent a fresh share: they are few, and shrink the quotient. */
    private void climb() {
      int learned = learned();
      long cost = ascent.nextCost();
      int explored = first.explored();
      ascent.step();
      ascentCost += Math.max(cost, first.explored() - explored);
      if (learned() > learned) {
        ascentCost = 0;
      }
    }

    private @Nullable Answer meet() {
      meetingCost += meeting.nextCost();
      List<Meeting.Pair> matches = meeting.step();
      if (!matches.isEmpty()) {
        return request.match(first, matches.get(0).first(), second, matches.get(0).second());
      }
      return meeting.isFinished() ? request.noMatch() : null;
    }

    private int learned() {
      return first.automorphismsLearned() + second.automorphismsLearned();
    }

    private Meeting newMeeting() {
      learnedAtStart = learned();
      return new Meeting(
          new Frontier(first, new int[] {first.root()}),
          new Frontier(second, new int[] {second.root()}),
          path,
          0);
    }
  }
}
