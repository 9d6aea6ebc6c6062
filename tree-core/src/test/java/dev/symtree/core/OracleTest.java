package dev.symtree.core;

import static dev.symtree.core.Fixtures.binary;
import static dev.symtree.core.Fixtures.leaves;
import static dev.symtree.core.Fixtures.nested;
import static dev.symtree.core.Fixtures.running;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OracleTest {
  private static final Tree SMALL = nested(List.of(List.of(1, 2), 3, List.of(2, 1)));

  @Test
  void countsDistinctNodesAndBothRoots() {
    long cost =
        explore(
            SMALL,
            tree -> {
              int child = tree.child(tree.root(), 2);
              assertThat(tree.child(tree.root(), 2)).isEqualTo(child);
              int leaf = tree.child(child, 1);
              assertThat(tree.color(leaf)).isEqualTo(1);
              assertThat(tree.parent(leaf)).isEqualTo(child);
              assertThat(tree.childIndex(leaf)).isEqualTo(1);
              assertThat(tree.depth(leaf)).isEqualTo(2);
              assertThat(tree.explored()).isEqualTo(3);
            });
    assertThat(cost).isEqualTo(4);
  }

  @Test
  void aTreeWithoutSymmetriesOfItsOwnGuessesNoImageAndTakesNoAnchor() {
    explore(
        SMALL,
        tree -> {
          int sibling = tree.child(tree.root(), 2);
          assertThat(tree.anchorAnew(tree.child(sibling, 0))).isFalse();
          assertThat(tree.guessImage(sibling)).isEqualTo(Finding.NONE);
          assertThat(tree.automorphismsLearned()).isZero();
          assertThatThrownBy(() -> tree.guessImage(tree.root())).hasMessageContaining("no sibling");
        });
  }

  @Test
  void childrenThatAFilterDropsAreCountedButNotKept() {
    long cost =
        explore(
            nested(List.of(10, 11, 12, 13)),
            tree -> {
              int known = tree.child(tree.root(), 1);
              int[] kept =
                  tree.childrenThat(
                      new int[4],
                      new int[] {0, 1, 2, 3},
                      (reader, child, item) -> reader.color(child) % 2 == 1);
              assertThat(kept)
                  .containsExactly(Oracle.NONE, known, Oracle.NONE, tree.child(tree.root(), 3));
              assertThat(tree.color(kept[3])).isEqualTo(13);
              assertThat(tree.explored()).isEqualTo(3);
            });
    assertThat(cost).as("two roots and four children").isEqualTo(6);
  }

  @Test
  void anAllowanceEndsOneRunAndNoLaterOne() {
    SearchOptions options =
        Fixtures.running(
            request -> {
              Fixtures.leaves(request.first());
              return request.noMatch();
            });
    try (Search search = Search.open(options)) {
      assertThat(search.withAllowance(4).isomorphism(SMALL, SMALL, 0.5).limit())
          .contains(Limit.NODES);
      assertThat(search.cost().nodesExplored()).isEqualTo(4);
      search.checkBudget();
      assertThat(search.isomorphism(SMALL, SMALL, 0.5).limit()).isEmpty();
    }
  }

  @Test
  void patienceEndsARunOnAWideTreeAndNotOnADeepOne() {
    SearchOptions options =
        Fixtures.running(
            request -> {
              Fixtures.leaves(request.first());
              return request.noMatch();
            });
    Object path = 0;
    for (int level = 0; level < 50; level++) {
      path = List.of(path, level + 1);
    }
    Tree deep = nested(path);
    Tree wide = nested(IntStream.range(0, 50).boxed().toList());
    try (Search search = Search.open(options)) {
      assertThat(search.withPatience(4).isomorphism(deep, deep, 0.5).limit()).isEmpty();
      assertThat(search.withPatience(4).isomorphism(wide, wide, 0.5).limit()).contains(Limit.NODES);
    }
  }

  @Test
  void newChildSkipsWhatWasExplored() {
    explore(
        nested(List.of(0, 1, 2, 3, 4, 5, 6)),
        tree -> {
          tree.child(tree.root(), 1);
          tree.child(tree.root(), 4);
          int[] indices =
              IntStream.generate(() -> tree.newChild(tree.root()))
                  .takeWhile(child -> child != Oracle.NONE)
                  .map(tree::childIndex)
                  .toArray();
          assertThat(indices).containsExactly(0, 2, 3, 5, 6);
          assertThat(tree.newChild(tree.child(tree.root(), 0))).isEqualTo(Oracle.NONE);
        });
  }

  @Test
  void randomChildIsUniformOverOldAndNewChildren() {
    int[] draws = new int[3];
    explore(
        SMALL,
        tree -> {
          for (int i = 0; i < 3000; i++) {
            draws[tree.childIndex(tree.randomChild(tree.root()))]++;
          }
        });
    assertThat(Ints.asList(draws)).allMatch(count -> count > 900 && count < 1100);
  }

  @Test
  void refusesWhatTheModelDoesNotReveal() {
    explore(
        SMALL,
        tree -> {
          assertThatThrownBy(() -> tree.degree(1)).hasMessage("node 1 was not explored");
          assertThatThrownBy(() -> tree.parent(Oracle.NONE)).hasMessage("node -1 was not explored");
          assertThatThrownBy(() -> tree.child(tree.root(), 3)).hasMessageContaining("3 children");
          assertThatThrownBy(() -> tree.color(tree.root())).hasMessageContaining("no leaf");
        });
  }

  @Test
  void answersForAnyNodeInAnyOrder() {
    explore(
        binary(40),
        tree -> {
          SplittableRandom random = new SplittableRandom(1);
          List<Long> numbers = new ArrayList<>(List.of(1L));
          for (int step = 0; step < 30_000; step++) {
            int node = Math.max(0, tree.explored() - 1 - random.nextInt(1 << random.nextInt(4)));
            node = random.nextInt(200) == 0 ? random.nextInt(tree.explored()) : node;
            int index = random.nextInt(2);
            if (tree.isLeaf(node)) {
              assertThat(tree.color(node)).isEqualTo(numbers.get(node));
            } else if (tree.child(node, index) == numbers.size()) {
              numbers.add(2 * numbers.get(node) + index);
            }
          }
        });
  }

  @Test
  void movesTheCursorOnlyForNewFacts() {
    AtomicInteger descents = new AtomicInteger();
    Tree counting =
        () ->
            new Fixtures.BinaryCursor(6) {
              @Override
              public void descend(int child) {
                descents.incrementAndGet();
                super.descend(child);
              }
            };
    explore(
        counting,
        tree -> {
          assertThat(leaves(tree)).isEqualTo(leaves(tree));
          assertThat(descents).hasValue(126);
        });
  }

  @Test
  void leavesOfOneColourMergeTheSiblingsAboveThem() {
    explore(
        SMALL,
        tree -> {
          List<Integer> leaves = leaves(tree);
          assertThat(tree.learn(leaves.get(0), leaves.get(1))).isEqualTo(Finding.NONE);
          assertThat(tree.orbits(tree.root())).containsExactly(0, 1, 2);
          assertThat(tree.learn(leaves.get(4), leaves.get(0))).isEqualTo(Finding.NEW);
          assertThat(tree.learn(leaves.get(1), leaves.get(3))).isEqualTo(Finding.KNOWN);
          assertThat(tree.automorphismsLearned()).isEqualTo(1);
          assertThat(tree.orbits(tree.root())).containsExactly(0, 1, 0);
          assertThat(tree.quotientChildren(tree.root()))
              .containsExactly(tree.child(tree.root(), 0), tree.child(tree.root(), 1));
        });
  }

  @Test
  void parallelWorkHasOneOutcomeOnAnyNumberOfThreads() {
    List<Long> alone = walkAndRead(1);
    assertThat(walkAndRead(2)).isEqualTo(alone);
    assertThat(walkAndRead(7)).isEqualTo(alone);
  }

  /** The colours that walks found, those of the leaves' siblings, and the cost. */
  private static List<Long> walkAndRead(int threads) {
    List<Long> seen = new ArrayList<>();
    SearchOptions options =
        running(
            request -> {
              Oracle tree = request.first();
              int[] leaves = tree.randomLeaves(tree.root(), 5000);
              int[] siblings = new int[leaves.length];
              Arrays.setAll(
                  siblings,
                  i -> tree.child(tree.parent(leaves[i]), 1 - tree.childIndex(leaves[i])));
              long[] colors = new long[leaves.length];
              tree.readInParallel(
                  siblings.length, (reader, i) -> colors[i] = reader.color(siblings[i]));
              for (int i = 0; i < leaves.length; i++) {
                assertThat(colors[i]).isEqualTo(tree.color(leaves[i]) ^ 1);
                seen.add(colors[i]);
              }
              return request.noMatch();
            });
    seen.add(
        Trees.isomorphism(binary(30), SMALL, options.withThreads(threads)).cost().nodesExplored());
    return seen;
  }

  private static long explore(Tree tree, Consumer<Oracle> steps) {
    SearchOptions options =
        running(
            request -> {
              steps.accept(request.first());
              return request.noMatch();
            });
    TreeIsomorphism result = Trees.isomorphism(tree, nested(0), options);
    assertThat(result.limit()).isEmpty();
    return result.cost().nodesExplored();
  }
}
