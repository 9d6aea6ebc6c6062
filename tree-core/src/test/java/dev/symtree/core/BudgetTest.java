package dev.symtree.core;

import static dev.symtree.core.Fixtures.binary;
import static dev.symtree.core.Fixtures.leaves;
import static dev.symtree.core.Fixtures.running;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {
  private static final SearchOptions EXHAUSTIVE = running(BudgetTest::exploreFirstTree);

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 15})
  void aNodeBudgetIsSpentExactly(long budget) {
    TreeIsomorphism result = compare(3, EXHAUSTIVE.withMaxNodes(budget));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.limit()).contains(Limit.NODES);
    assertThat(result.cost().nodesExplored()).isEqualTo(budget);
  }

  @Test
  void aBudgetThatJustSufficesIsEnough() {
    assertThat(compare(3, EXHAUSTIVE.withMaxNodes(16)).verdict()).isEqualTo(Verdict.NOT_ISOMORPHIC);
  }

  @Test
  void runsOfOneSearchShareTheBudget() {
    try (Search search = Search.open(EXHAUSTIVE.withMaxNodes(20))) {
      assertThat(search.isomorphism(binary(3), binary(1), 0.5).limit()).isEmpty();
      assertThat(search.isomorphism(binary(3), binary(1), 0.5).limit()).contains(Limit.NODES);
    }
  }

  @Test
  void theMemoryBudgetAndAFullHeapEndASearch() {
    assertThat(compare(60, EXHAUSTIVE.withMaxMemoryBytes(100_000)).limit()).contains(Limit.MEMORY);
    SearchOptions greedy =
        running(request -> request.match(new int[Integer.MAX_VALUE].length, Oracle.NONE));
    assertThat(compare(1, greedy).limit()).contains(Limit.MEMORY);
  }

  @Test
  void theTimeoutEndsAStrategyThatOnlyRevisits() {
    SearchOptions idle = running(BudgetTest::revisitForEver).withTimeout(Duration.ofMillis(20));
    assertThat(compare(1, idle).limit()).contains(Limit.TIME);
  }

  @Test
  void anEndlessTimeoutDoesNotOverflow() {
    assertThat(compare(3, EXHAUSTIVE.withTimeout(Duration.ofSeconds(Long.MAX_VALUE))).limit())
        .isEmpty();
  }

  @Test
  void anInterruptEndsTheSearchAndStaysSet() {
    SearchOptions interrupted =
        running(
            request -> {
              Thread.currentThread().interrupt();
              return exploreFirstTree(request);
            });
    TreeIsomorphism result = compare(60, interrupted);
    assertThat(result.limit()).contains(Limit.INTERRUPT);
    assertThat(result.cost().nodesExplored()).isLessThan(1000);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
  }

  @Test
  void anInterruptReachesParallelWork() {
    Thread caller = Thread.currentThread();
    SearchOptions parallel =
        running(
            request -> {
              request
                  .first()
                  .readInParallel(
                      Integer.MAX_VALUE,
                      (reader, item) -> {
                        if (Thread.currentThread() != caller) {
                          caller.interrupt();
                        }
                      });
              return request.noMatch();
            });
    assertThat(compare(1, parallel.withThreads(3)).limit()).contains(Limit.INTERRUPT);
    assertThat(caller.isInterrupted()).isTrue();
  }

  @Test
  void aBatchOfWalksKeepsTheNodeBudget() {
    SearchOptions walking =
        running(request -> request.match(request.first().randomLeaves(0, 1000)[0], 0));
    TreeIsomorphism result = compare(60, walking.withMaxNodes(100));
    assertThat(result.limit()).contains(Limit.NODES);
    assertThat(result.cost().nodesExplored()).isEqualTo(100);
  }

  @Test
  void aStrategyThatSwallowsTheSignalIsStillUndecided() {
    SearchOptions stubborn =
        running(
            request -> {
              try {
                return exploreFirstTree(request);
              } catch (LimitReachedException e) {
                return request.noMatch();
              }
            });
    assertThat(compare(10, stubborn.withMaxNodes(50)).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  private static TreeIsomorphism compare(int height, SearchOptions options) {
    return Trees.isomorphism(binary(height), binary(0), options);
  }

  private static Answer exploreFirstTree(IsomorphismRequest request) {
    leaves(request.first());
    return request.noMatch();
  }

  private static Answer revisitForEver(IsomorphismRequest request) {
    while (true) {
      request.first().randomChild(request.first().root());
    }
  }
}
