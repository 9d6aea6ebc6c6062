package dev.symtree.graph;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One string per vertex or per edge while a graph is built. Unset entries are the empty string. */
final class StringColumn {
  /**
   * A finished column.
   *
   * @param values the distinct values in use, sorted
   * @param ids for each entry, the index of its value; null when all entries are empty
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
  record Ranked(ImmutableList<String> values, int @Nullable [] ids) {
    static final Ranked NONE = new Ranked(ImmutableList.of(), null);
  }

  private final Map<String, Integer> idOfValue = new HashMap<>(Map.of("", 0));
  private final List<String> valueOfId = new ArrayList<>(List.of(""));
  private int[] ids = new int[16];

  void set(int index, String value) {
    Integer id = idOfValue.get(value);
    if (id == null) {
      id = valueOfId.size();
      idOfValue.put(value, id);
      valueOfId.add(value);
    }
    if (index >= ids.length) {
      ids = Arrays.copyOf(ids, GraphBuilder.grownLength(ids.length, index + 1L));
    }
    ids[index] = id;
  }

  /** Numbers the values in sorted order, so that ids do not depend on the order of arrival. */
  Ranked rank(int size) {
    int[] ranked = Arrays.copyOf(ids, size);
    boolean[] used = new boolean[valueOfId.size()];
    for (int id : ranked) {
      used[id] = true;
    }
    List<String> values = new ArrayList<>();
    for (int id = 0; id < used.length; id++) {
      if (used[id]) {
        values.add(valueOfId.get(id));
      }
    }
    if (values.isEmpty() || values.equals(List.of(""))) {
      return Ranked.NONE;
    }
    Collections.sort(values);
    int[] rankOfId = new int[used.length];
    for (int id = 0; id < used.length; id++) {
      rankOfId[id] = Collections.binarySearch(values, valueOfId.get(id));
    }
    for (int i = 0; i < size; i++) {
      ranked[i] = rankOfId[ranked[i]];
    }
    return new Ranked(ImmutableList.copyOf(values), ranked);
  }
}
