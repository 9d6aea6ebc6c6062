package dev.symtree.graph.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Plugins;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class RuleCheckTest {
  @Test
  void allInstalledOnesPass() {
    assertThat(Plugins.installed().all(CellSelector.class))
        .hasSize(4)
        .allSatisfy(selector -> RuleCheck.of(selector).assertPassed());
    assertThat(Plugins.installed().all(VertexInvariant.class))
        .hasSize(10)
        .allSatisfy(invariant -> RuleCheck.of(invariant).assertPassed());
  }

  @Test
  void catchesSelectorsThatDependOnNumbersOrOrders() {
    AtomicInteger calls = new AtomicInteger();
    List<ToIntFunction<Cells>> faulty =
        List.of(
            Homemade::cellOfLeastVertex,
            cells -> cells.depth() < 3 ? open(cells, 0) : Homemade.cellOfLeastVertex(cells),
            cells -> open(cells, cells.member(open(cells, 0), 0)),
            cells -> open(cells, cells.cellOf(cells.neighbor(cells.member(0, 0), 0))),
            cells -> open(cells, calls.getAndIncrement()));
    for (ToIntFunction<Cells> rule : faulty) {
      assertThat(RuleCheck.of(Homemade.selector(rule)).findFault().orElseThrow())
          .startsWith("the cell selector 'homemade' depends on vertex numbers: at depth ");
    }
  }

  @Test
  void catchesInvariantsThatDependOnNumbersOrOrders() {
    List<ToIntBiFunction<Cells, Integer>> faulty =
        List.of(
            (cells, vertex) -> vertex,
            (cells, vertex) -> cells.vertexCount() > 64 && vertex == 0 ? 1 : 0,
            (cells, vertex) -> cells.cellOf(cells.neighbor(vertex, 0)),
            (cells, vertex) -> cells.edgeType(vertex, 0),
            (cells, vertex) -> cells.member(cells.cellOf(vertex), 0) == vertex ? 1 : 0);
    for (ToIntBiFunction<Cells, Integer> rule : faulty) {
      assertThatThrownBy(RuleCheck.of(Homemade.byVertex(rule))::assertPassed)
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith("the vertex invariant 'homemade' depends on vertex numbers");
    }
  }

  @Test
  void namesResultsThatTheContractForbids() {
    assertThat(RuleCheck.of(Homemade.selector(cells -> 1)).findFault())
        .contains(
            "the cell selector 'homemade' returned 1, which is the name of no cell\n"
                + "on cycle:vertices=6");
    assertThat(RuleCheck.of(Homemade.selector(cells -> 0)).findFault().orElseThrow())
        .contains("returned cell 0, which has only one vertex");
    assertThat(RuleCheck.of(Homemade.invariant(cells -> new long[2])).findFault().orElseThrow())
        .contains("returned 2 values for 6 vertices");
    assertThat(RuleCheck.of(Homemade.invariant(cells -> null)).findFault().orElseThrow())
        .contains("returned null");
    assertThat(RuleCheck.of(Homemade.selector(cells -> cells.neighbor(0, 2))).findFault())
        .hasValueSatisfying(fault -> assertThat(fault).contains("failed", "IndexOutOfBounds"));
  }

  @Test
  void theViewCountsJoinsAsTheyAreDefined() {
    Set<Integer> seen = new HashSet<>();
    CellSelector comparing =
        Homemade.selector(
            cells -> {
              for (int cell : cells.openCells()) {
                long joined =
                    Arrays.stream(cells.openCells())
                        .filter(other -> typesBetween(cells, cell, other).size() > 1)
                        .count();
                assertThat(cells.joins(cell)).isEqualTo(joined);
                seen.add((int) joined);
              }
              return open(cells, 0);
            });
    RuleCheck.of(comparing).assertPassed();
    assertThat(seen).contains(0, 1, 2, 3);
  }

  /** As seen from one vertex, with 0 for no edge. */
  private static Set<Integer> typesBetween(Cells cells, int cell, int other) {
    int vertex = cells.member(cell, 0);
    int[] typeAt = new int[cells.vertexCount()];
    for (int i = 0; i < cells.degree(vertex); i++) {
      typeAt[cells.neighbor(vertex, i)] = cells.edgeType(vertex, i);
    }
    Set<Integer> types = new HashSet<>();
    for (int i = 0; i < cells.size(other); i++) {
      if (cells.member(other, i) != vertex) {
        types.add(typeAt[cells.member(other, i)]);
      }
    }
    return types;
  }

  private static int open(Cells cells, int index) {
    int[] open = cells.openCells();
    return open[index % open.length];
  }
}
