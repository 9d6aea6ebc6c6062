package dev.symtree.graph.cosets;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The pictures of a join that a large cell owns, by rule 6 of {@link FormRules}. */
final class LargePictures implements Pictures {
  private final LargeCell.Join join;
  private final Labels labels;
  private final List<int[]> seen = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();

  LargePictures(LargeCell.Join join, Labels labels) {
    this.join = join;
    this.labels = labels;
  }

  @Override
  public int identify(int[] labelling) {
    for (int i = 0; i < join.roots().length; i++) {
      labels.set(join.roots()[i], labelling[i]);
    }
    int[] picture = labels.picture(join);
    Integer known = numbers.putIfAbsent(IntBuffer.wrap(picture), seen.size());
    if (known != null) {
      return known;
    }
    seen.add(picture);
    return seen.size() - 1;
  }

  @Override
  public boolean isLess(int picture, int other) {
    return Arrays.compare(seen.get(picture), seen.get(other)) < 0;
  }
}
