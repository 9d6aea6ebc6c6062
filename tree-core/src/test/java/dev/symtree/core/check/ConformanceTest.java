package dev.symtree.core.check;

import static dev.symtree.core.Fixtures.leaves;
import static dev.symtree.core.Fixtures.nested;
import static dev.symtree.core.Fixtures.strategy;
import static dev.symtree.core.Guarantee.DETERMINISTIC;
import static dev.symtree.core.Guarantee.LAS_VEGAS;
import static dev.symtree.core.Guarantee.MONTE_CARLO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Answer;
import dev.symtree.core.Arguments;
import dev.symtree.core.AutomorphismRequest;
import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Fixtures;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.Oracle;
import dev.symtree.core.Parameter;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

/** The check passes sound plugins, and catches each kind of faulty one under the right rule. */
class ConformanceTest {
  private static final Parameter<Integer> SIZE = Parameter.integer("size", "", 3, 2, 60);

  @Test
  void passesSoundStrategies() {
    Conformance.of(strategy(DETERMINISTIC, request -> scan(request, () -> 0))).run().assertPassed();
    Conformance.of(strategy(LAS_VEGAS, request -> scan(request, request.random()::nextInt)))
        .run()
        .assertPassed();
  }

  @Test
  void catchesAStrategyThatGivesUpEarly() {
    Report report =
        check(
            DETERMINISTIC,
            request -> {
              Answer answer = scan(request, () -> 0);
              return request.second().explored() > 4 ? request.noMatch() : answer;
            });
    assertThat(failure(report, "iso answers"))
        .startsWith("it answered 'not isomorphic', but 'isomorphic' is right")
        .containsPattern("first tree:  \\[.{5,40}\nsecond tree: \\[");
    assertThatThrownBy(report::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("repeat with: symtree check fixture --seed 0");
  }

  @Test
  void catchesAStrategyThatGivesUpOnlyOnLargeTrees() {
    Report report =
        check(
            DETERMINISTIC,
            request -> {
              Answer answer = scan(request, () -> 0);
              return request.second().explored() > 5000 ? request.noMatch() : answer;
            });
    assertThat(failure(report, "iso answers")).contains("a complete binary tree of 8191 nodes");
  }

  @Test
  void catchesRandomnessThatOutlivesARun() {
    SplittableRandom own = new SplittableRandom(1);
    assertThat(failure(check(LAS_VEGAS, request -> scan(request, own::nextInt)), "iso seed"))
        .startsWith("two runs with one seed explore different nodes");
  }

  @Test
  void catchesASeedOfItsOwn() {
    Report report = check(LAS_VEGAS, request -> scan(request, new SplittableRandom(42)::nextInt));
    assertThat(failure(report, "iso seed")).contains("the same nodes with every seed");
  }

  @Test
  void catchesRandomnessThatIsDeclaredDeterministic() {
    Report report = check(DETERMINISTIC, request -> scan(request, request.random()::nextInt));
    assertThat(failure(report, "iso guarantee")).startsWith("it declares DETERMINISTIC");
  }

  @Test
  void catchesAGambleThatIsDeclaredAProof() {
    Report report =
        check(LAS_VEGAS, request -> gamble(request, request.error(), request.noMatch()));
    assertThat(failure(report, "iso guarantee")).startsWith("it answered 'not isomorphic'");
  }

  @Test
  void holdsMonteCarloToItsBound() {
    check(MONTE_CARLO, request -> gamble(request, request.error(), request.probablyNoMatch()))
        .assertPassed();
    Report report =
        check(
            MONTE_CARLO,
            request -> gamble(request, 1.6 * request.error(), request.probablyNoMatch()));
    assertThat(failure(report, "iso guarantee")).startsWith("with error 0.5 it was wrong for");
  }

  @Test
  void catchesAStrategyThatSwallowsTheEndOfItsBudget() {
    Report report =
        check(
            DETERMINISTIC,
            request -> {
              try {
                return scan(request, () -> 0);
              } catch (RuntimeException e) {
                return request.noMatch();
              }
            });
    assertThat(failure(report, "iso budgets")).contains("let LimitReachedException pass");
  }

  @Test
  void reportsACrashWithItsInput() {
    Report report = check(DETERMINISTIC, request -> request.match(request.first().child(0, 0), 0));
    assertThat(failure(report, "iso answers")).contains("has 0 children", "first tree:  1");
  }

  @Test
  void reportsAPluginThatNeverReturns() {
    Rule endless =
        new Rule(
            "answers",
            scene -> {
              while (true) {
                scene.set(() -> "an input");
              }
            });
    assertThat(endless.apply(Duration.ofMillis(10)).detail()).startsWith("it did not finish");
  }

  @Test
  void catchesWrongGroupsAndCanonicalLeaves() {
    class Lazy extends Fixtures.Named implements AutomorphismStrategy, CanonicalStrategy {
      Lazy() {
        super(DETERMINISTIC);
      }

      @Override
      public Answer search(AutomorphismRequest request) {
        return request.complete(request.tree());
      }

      @Override
      public Answer search(CanonicalRequest request) {
        return request.canonical(leaves(request.tree()).get(0));
      }
    }
    Report report = Conformance.of(new Lazy()).run();
    assertThat(failure(report, "aut answers")).startsWith("it answered 'order 1'");
    assertThat(failure(report, "canon answers")).contains("colour", "copy: [");
  }

  @Test
  void passesASoundGenerator() {
    checkGenerator(Fixtures::binary).assertPassed();
  }

  @Test
  void catchesAGeneratorThatBreaksTheAxiom() {
    Report within = checkGenerator(size -> nested(List.of(size, List.of(size, -size))));
    assertThat(failure(within, "axiom"))
        .startsWith("the leaves [0] of faulty and [1, 0] of faulty");
    Report between = checkGenerator(size -> nested(List.of(0, size)));
    assertThat(failure(between, "axiom")).contains("[0] of faulty and [0] of faulty:size=2");
  }

  @Test
  void catchesAViolationInTreesTooLargeToRead() {
    Report report =
        checkGenerator(
            size ->
                () ->
                    new Fixtures.BinaryCursor(40 + size) {
                      @Override
                      public long color() {
                        return super.color() % 4;
                      }
                    });
    assertThat(failure(report, "axiom")).contains("the paths to them differ");
  }

  @Test
  void catchesAGeneratorThatMakesAnotherTreeEachTime() {
    AtomicInteger calls = new AtomicInteger();
    Report report = checkGenerator(size -> nested(calls.incrementAndGet()));
    assertThat(failure(report, "child order")).startsWith("the child order is not stable");
  }

  /** Looks through the second tree for the colour at the end of one walk in the first. */
  private static Answer scan(IsomorphismRequest request, IntSupplier choices) {
    Oracle first = request.first();
    int target = first.root();
    while (!first.isLeaf(target)) {
      target = first.child(target, Math.floorMod(choices.getAsInt(), first.degree(target)));
    }
    for (int leaf : leaves(request.second())) {
      if (request.second().color(leaf) == first.color(target)) {
        return request.match(target, leaf);
      }
    }
    return request.noMatch();
  }

  private static Answer gamble(IsomorphismRequest request, double risk, Answer guess) {
    return request.random().nextDouble() < risk ? guess : scan(request, request.random()::nextInt);
  }

  private static Report check(Guarantee guarantee, Function<IsomorphismRequest, Answer> search) {
    return Conformance.of(strategy(guarantee, search)).run();
  }

  private static Report checkGenerator(IntFunction<Tree> bySize) {
    TreeGenerator generator =
        new TreeGenerator() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public String description() {
            return "A generator for a test.";
          }

          @Override
          public List<Parameter<?>> parameters() {
            return List.of(SIZE);
          }

          @Override
          public Tree generate(Arguments arguments) {
            return bySize.apply(arguments.get(SIZE));
          }
        };
    return Conformance.of(generator).run();
  }

  private static String failure(Report report, String rule) {
    assertThat(report.passed()).isFalse();
    return report.results().stream()
        .filter(result -> result.rule().equals(rule) && !result.passed())
        .map(Report.Result::detail)
        .findFirst()
        .orElseThrow(() -> new AssertionError(rule + " was kept:\n" + report));
  }
}
