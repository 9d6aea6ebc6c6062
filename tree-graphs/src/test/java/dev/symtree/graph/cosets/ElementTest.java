package dev.symtree.graph.cosets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sparse bit-sliced arithmetic against one table look-up for each cell. */
class ElementTest {
  private static final Sym FOUR = Sym.on(4);
  private static final int CELLS = 2000;
  private static final int[] CODES = {Sym.SHIFT_X, Sym.SHIFT_Y, Sym.ROTATION, Sym.REFLECTION};
  private static final int POOL = 40;

  @Test
  void productsAndInversesAgreeWithTheTables() {
    Samples.forSeeds(
        10,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          Element[] elements = new Element[POOL];
          int[][] ranks = new int[POOL][CELLS];
          for (int i = 0; i < POOL; i++) {
            int cell = random.nextInt(CELLS / 64) * 64 + (random.nextBoolean() ? 0 : 63);
            elements[i] = Element.at(cell, Math.max(0, i % 4 - 1), CODES[i % 4]);
            ranks[i][cell] = FOUR.rankOfCode[CODES[i % 4]];
          }
          for (int round = 0; round < 400; round++) {
            int one = random.nextInt(POOL);
            int other = random.nextInt(POOL);
            int[] rank = ranks[one];
            if (one != other && elements[other].layer <= elements[one].layer) {
              elements[one].followWith(elements[other]);
              Arrays.setAll(rank, c -> FOUR.products[ranks[other][c] * FOUR.order + rank[c]]);
            } else {
              elements[one].invert();
              Arrays.setAll(rank, cell -> FOUR.inverses[rank[cell]]);
            }
            assertThat(ranksOf(elements[one])).isEqualTo(rank);
            assertThat(elements[one].support)
                .isEqualTo(Arrays.stream(rank).filter(each -> each != 0).count());
          }
        });
  }

  private static int[] ranksOf(Element element) {
    return IntStream.range(0, CELLS).map(cell -> FOUR.rankOfCode[element.codeAt(cell)]).toArray();
  }
}
