package dev.symtree.generators;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Limit;
import dev.symtree.core.Oracle;
import dev.symtree.core.Parameter;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.TreeGenerator;
import dev.symtree.core.Verdict;
import dev.symtree.core.check.Axiom;
import dev.symtree.core.check.Conformance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdversaryTest {
  private static final SearchOptions HALVES = SearchOptions.defaults().withStrategy(new Halves());

  /** A stranger's strategy that is cheap on M_h: the paper's split, at half the first path. */
  @AutoService(IsomorphismStrategy.class)
  public static final class Halves implements IsomorphismStrategy {
    static final Parameter<Boolean> RANDOM = Parameter.flag("random", "random children", false);

    @Override
    public String name() {
      return "halves";
    }

    @Override
    public String description() {
      return "Splits half-way down.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(RANDOM);
    }

    @Override
    public Guarantee guarantee() {
      return Guarantee.LAS_VEGAS;
    }

    @Override
    public Answer search(IsomorphismRequest request) {
      Oracle first = request.first();
      int depth = 0;
      for (int node = 0; !first.isLeaf(node); node = first.child(node, 0)) {
        depth++;
      }
      Map<Long, Integer> ofFirst = new HashMap<>();
      Map<Long, Integer> ofSecond = new HashMap<>();
      collect(request, first, 0, depth / 2, ofFirst);
      collect(request, request.second(), 0, depth / 2, ofSecond);
      ofFirst.keySet().retainAll(ofSecond.keySet());
      return ofFirst.keySet().stream()
          .findAny()
          .map(color -> request.match(ofFirst.get(color), ofSecond.get(color)))
          .orElse(request.noMatch());
    }

    private static void collect(
        IsomorphismRequest request, Oracle tree, int node, int level, Map<Long, Integer> leaves) {
      if (tree.isLeaf(node)) {
        leaves.put(tree.color(node), node);
      } else if ((tree.depth(node) < level) == (tree == request.first())) {
        int child = request.get(RANDOM) ? tree.randomChild(node) : tree.child(node, 0);
        collect(request, tree, child, level, leaves);
      } else {
        for (int index = 0; index < tree.degree(node); index++) {
          collect(request, tree, tree.child(node, index), level, leaves);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6, 12, 18})
  void deterministicStrategyPaysForHalfOfTheTrimmedTrees(int height) {
    AdversaryResult result = Adversary.against(HALVES, height);
    long cost = result.replay().cost().nodesExplored();
    assertThat(result.isRepeated()).isTrue();
    assertThat(result.replay().verdict()).isEqualTo(Verdict.NOT_ISOMORPHIC);
    assertThat(cost).isEqualTo(result.original().cost().nodesExplored());
    assertThat(result.firstSize() + result.secondSize()).isBetween(cost, 2 * cost);
    assertThat(Census.of(result.first()).nodes()).isEqualTo(result.firstSize());
    assertThat(Census.of(result.second()).nodes()).isEqualTo(result.secondSize());
    assertThat(Axiom.violation(result.first(), result.second())).isEmpty();
  }

  @Test
  void randomStrategyEscapes() {
    AdversaryResult result = Adversary.against(HALVES.withStrategy(new Halves(), "random"), 18);
    assertThat(result.isRepeated()).isFalse();
    assertThat(result.replay().cost().nodesExplored())
        .isLessThan(result.original().cost().nodesExplored() / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void spentBudgetIsReported(int budget) {
    AdversaryResult result = Adversary.against(HALVES.withMaxNodes(budget), 60);
    assertThat(result.original().limit()).contains(Limit.NODES);
    assertThat(result.firstSize() + result.secondSize()).isLessThanOrEqualTo(2 * budget + 4);
  }

  @Test
  void familyGivesTheSamePair() {
    AdversaryResult result = Adversary.against(HALVES, 8);
    String spec = "adversary:height=8,strategy=halves";
    assertThat(Census.of(spec)).isEqualTo(Census.of(result.first()));
    assertThat(Census.of(spec + ",colors=2")).isEqualTo(Census.of(result.second()));
    Conformance.of(Plugins.installed().find(TreeGenerator.class, "adversary"))
        .withSettings("strategy=halves")
        .run()
        .assertPassed();
  }
}
