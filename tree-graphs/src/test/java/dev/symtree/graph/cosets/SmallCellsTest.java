package dev.symtree.graph.cosets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graphs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The method at its own interface, against brute force and the plain search. */
class SmallCellsTest {
  static final SearchOptions PLAIN =
      SearchOptions.defaults().withThreads(1).withExact(true).withReductions(false);

  @Test
  void followsTheWrittenRules() {
    AtomicInteger tried = new AtomicInteger();
    AtomicInteger refused = new AtomicInteger();
    Samples.forSeeds(
        500,
        seed -> {
          Node node = new Node(Samples.of(seed, 2 + (int) (seed / Samples.KINDS % 5)));
          WrittenRules rules = new WrittenRules(node);
          assertThat(node.applies()).isEqualTo(rules.applies());
          if (!rules.applies()) {
            refused.incrementAndGet();
          } else if (rules.labellings() <= 600) {
            tried.incrementAndGet();
            rules.tryAll();
            Solution solution = node.solve();
            assertThat(node.form(solution.order())).isEqualTo(node.form(rules.order));
            assertThat(node.checkedOrder(solution)).isEqualTo(rules.ties);
          }
        });
    assertThat(tried).hasValueGreaterThan(150);
    assertThat(refused).hasValueGreaterThan(20);
  }

  @Test
  void agreesWithThePlainSearch() {
    Samples.forSeeds(
        1500, seed -> check(Samples.of(seed, 2 + (int) (seed / Samples.KINDS % 13)), seed));
  }

  @Test
  void agreesWithThePlainSearchOnManyBlocks() {
    Samples.forSeeds(24, seed -> check(Samples.of(seed, 70 + (int) (seed % 6) * 10), seed));
  }

  @Test
  void oneWorkspaceServesAllNodesOfAPath() {
    Samples.forSeeds(
        120,
        seed -> {
          Sample sample = Samples.sideBySide(Samples.of(seed, 6), Samples.of(seed, 6, 1));
          SmallCells reused = new SmallCells(sample.structure(), () -> {});
          SplittableRandom random = new SplittableRandom(seed);
          List<Runnable> later = new ArrayList<>();
          for (int depth = 0; depth < 4; depth++) {
            Node node = new Node(sample);
            int[] vertexAt = node.shuffledWithinCells(random);
            int[] before = vertexAt.clone();
            assertThat(reused.applies(vertexAt, node.cellOf, node.cellSize))
                .isEqualTo(node.applies());
            if (node.applies()) {
              Solution solution = reused.solve(vertexAt, node.cellOf, node.cellSize);
              Solution fresh = node.solve();
              assertThat(solution.order()).isEqualTo(fresh.order());
              later.add(
                  () ->
                      assertThat(node.checkedOrder(solution)).isEqualTo(node.checkedOrder(fresh)));
            }
            assertThat(vertexAt).isEqualTo(before);
            Arrays.fill(vertexAt, -1);
            sample.colors.set(random.nextInt(sample.size()), sample.size() + depth);
          }
          later.forEach(Runnable::run);
        });
  }

  private static void check(Sample sample, long seed) {
    Node node = new Node(sample);
    Node shuffled = new Node(sample.shuffle(new SplittableRandom(seed)));
    assertThat(shuffled.applies()).isEqualTo(node.applies());
    if (node.applies()) {
      Solution solution = node.solve();
      Solution other = shuffled.solve();
      assertThat(shuffled.form(other.order())).isEqualTo(node.form(solution.order()));
      BigInteger order = Graphs.automorphisms(sample.graph(), PLAIN).group().order();
      assertThat(node.checkedOrder(solution)).isEqualTo(order);
      assertThat(shuffled.checkedOrder(other)).isEqualTo(order);
    }
  }
}
