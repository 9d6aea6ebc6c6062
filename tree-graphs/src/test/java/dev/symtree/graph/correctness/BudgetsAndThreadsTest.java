package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Cost;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Outcome;
import dev.symtree.core.SearchListener;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphCanonization;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.PermutationGroup;
import dev.symtree.graph.family.GraphFamilies;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A search that is cut short claims nothing false, and threads change no answer. */
class BudgetsAndThreadsTest {
  /** In the plain tree, no job on these ends within a test's patience. */
  private static final Graph HARD = GraphFamilies.generate("multipede:size=400");

  private static final Graph PARTNER = GraphFamilies.generate("multipede:size=400,partner");

  /** The calls of the facade, on a hard input. */
  enum Job {
    ISOMORPHISM(options -> Graphs.isomorphism(HARD, PARTNER, options)),
    AUTOMORPHISMS(options -> Graphs.automorphisms(HARD, options)),
    ANY_AUTOMORPHISM(options -> Graphs.anyAutomorphism(HARD, options)),
    CANONIZE(options -> Graphs.canonize(HARD, options));

    final Function<SearchOptions, Outcome> call;

    Job(Function<SearchOptions, Outcome> call) {
      this.call = options -> call.apply(options.withReductions(false));
    }
  }

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @EnumSource
  void eachBudgetIsNamed(Job job) {
    Outcome starved = job.call.apply(ONE_THREAD.withMaxNodes(50));
    assertThat(starved.limit()).contains(Limit.NODES);
    assertThat(starved.cost().nodesExplored()).isLessThanOrEqualTo(50);
    assertThat(job.call.apply(ONE_THREAD.withTimeout(Duration.ZERO)).limit()).contains(Limit.TIME);
    assertThat(job.call.apply(ONE_THREAD.withMaxMemoryBytes(1000)).limit()).contains(Limit.MEMORY);
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsARunningSearchAndStaysSet(Job job) {
    SearchListener interrupter =
        new SearchListener() {
          @Override
          public void onProgress(Cost soFar) {
            Thread.currentThread().interrupt();
          }
        };
    Outcome outcome = job.call.apply(ONE_THREAD.withThreads(2).withListener(interrupter));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.limit()).contains(Limit.INTERRUPT);
  }

  @Test
  void aCallWithoutAResultTypeThrowsWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Graphs.canonicalForm(HARD)).isInstanceOf(LimitReachedException.class);
  }

  @Test
  void anyBudgetGivesTheRightAnswerOrNone() {
    Seeds.forEach(
        48,
        seed -> {
          Graph graph = SymmetricGraphs.graph(Mix.of(seed), 30, seed);
          Graph twin = Constructions.shuffled(graph, ~seed);
          PermutationGroup whole = Graphs.automorphisms(graph).group();
          Graph form = Graphs.canonicalForm(graph).graph();
          for (int budget = 0; budget < 100; budget += 1 + budget / 2) {
            SearchOptions options = ONE_THREAD.withMaxNodes(budget).withReductions(seed % 3 > 0);
            GraphIsomorphism match = Graphs.isomorphism(graph, twin, options);
            assertThat(match.verdict())
                .isEqualTo(match.limit().isEmpty() ? Verdict.ISOMORPHIC : Verdict.UNDECIDED);
            GraphAutomorphisms part = Graphs.automorphisms(graph, options);
            assertThat(part.group().generators()).allMatch(whole::contains);
            assertThat(part.group().order())
                .isLessThanOrEqualTo(whole.order())
                .matches(order -> part.limit().isPresent() || order.equals(whole.order()));
            GraphCanonization canon = Graphs.canonize(twin, options);
            assertThat(canon.form().isEmpty()).isEqualTo(canon.limit().isPresent());
            canon.form().ifPresent(found -> assertThat(found.graph()).isEqualTo(form));
          }
        });
  }

  @Test
  void manyCallersWithManyThreadsGetTheSameResultsAsOne() throws Exception {
    List<Graph> graphs = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      graphs.add(SymmetricGraphs.graph(Mix.of(5 * seed), 60, seed));
    }
    graphs.add(GraphFamilies.generate("multipede:size=16"));
    graphs.add(GraphFamilies.generate("latin-square:order=8,moves=50"));
    List<Object> expected = results(graphs, ONE_THREAD);
    Callable<List<Object>> caller = () -> results(graphs, ONE_THREAD.withThreads(3));
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      for (Future<List<Object>> results : pool.invokeAll(Collections.nCopies(6, caller))) {
        assertThat(results.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Object> results(List<Graph> graphs, SearchOptions options) {
    List<Object> results = new ArrayList<>();
    for (Graph graph : graphs) {
      GraphIsomorphism match = Graphs.isomorphism(graph, Constructions.shuffled(graph, 1), options);
      results.add(match.mapping().orElseThrow());
      results.add(match.cost().nodesExplored());
      results.add(Graphs.automorphisms(graph, options).group().generators());
      results.add(Graphs.canonize(graph, options).form().orElseThrow().key());
    }
    return results;
  }
}
