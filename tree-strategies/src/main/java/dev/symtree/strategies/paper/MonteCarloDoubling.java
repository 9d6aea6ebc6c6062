package dev.symtree.strategies.paper;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Parameter;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.List;

/**
 * The theorem after Lemma 3: Algorithm 2 with s walks of at most c · log₂ s steps, restarted with s
 * doubled. Expected cost O(log(1/ε) · log n · √n), however deep the larger tree is.
 */
@AutoService(IsomorphismStrategy.class)
public final class MonteCarloDoubling implements IsomorphismStrategy {
  /** With 4, half of all walks in the smaller tree reach a leaf once s is √n. */
  private static final Parameter<Integer> CAP =
      Parameter.integer("cap", "with s walks, each may take cap * log2(s) steps", 4, 1, 1000);

  @Override
  public String name() {
    return "monte-carlo-doubling";
  }

  @Override
  public String description() {
    return "Algorithm 2 with capped walks and a budget that doubles.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.MONTE_CARLO;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CAP);
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    int allowed = MonteCarlo.allowedRepeats(request);
    // The count outlives the restarts, since each fresh count would be a fresh chance to err.
    int repeats = 0;
    for (int logWalks = 1; ; logWalks++) {
      SeenLeaves seen = new SeenLeaves(request);
      long maxLength = (long) request.get(CAP) * logWalks;
      for (long walk = 0; walk < 1L << logWalks; walk++) {
        if (MonteCarlo.walkBothTrees(request, seen, maxLength)) {
          repeats++;
        }
        if (repeats > allowed || seen.hasMatch()) {
          return seen.matchOrProbablyNone();
        }
      }
    }
  }
}
