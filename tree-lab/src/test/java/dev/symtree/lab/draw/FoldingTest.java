package dev.symtree.lab.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Trees;
import dev.symtree.lab.draw.Glyph.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldingTest {
  @ParameterizedTest
  @ValueSource(strings = {"monte-carlo", "las-vegas", "alternating"})
  void accountsForEveryExploredNodeAndShowsTheEssentialOnes(String strategy) throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      String spec =
          seed % 2 == 0
              ? "irregular:leaves=3000,degree=" + (2 + seed)
              : "caterpillar:crown=5,depth=" + seed;
      WatchedSearch search =
          WatchedSearch.run(
              Trees.generate(spec + ",shuffle=" + seed, Plugins.installed()),
              Trees.generate(spec + ",colors=2", Plugins.installed()),
              SearchOptions.defaults().withStrategy(strategy).withSeed(seed));
      ExploredTree tree = search.trees().get(0);
      int size = tree.nodes().size();
      List<Integer> essential = new Random(seed).ints(3, 0, size).boxed().toList();
      List<Glyph> glyphs = all(Folding.fold(tree, essential, 300)).toList();
      assertThat(
              glyphs.stream().filter(g -> g.kind() != Kind.UNEXPLORED).mapToInt(Glyph::count).sum())
          .isEqualTo(size);
      assertThat(glyphs).extracting(Glyph::node).containsAll(essential);
      assertThat(Folding.fold(tree, List.of(), 300).width()).isLessThanOrEqualTo(300);
    }
  }

  private static Stream<Glyph> all(Glyph glyph) {
    return Stream.concat(Stream.of(glyph), glyph.children().stream().flatMap(FoldingTest::all));
  }
}
