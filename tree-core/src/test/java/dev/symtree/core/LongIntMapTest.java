package dev.symtree.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LongIntMapTest {
  @Test
  void behavesLikeAHashMap() {
    LongIntMap map = new LongIntMap();
    Map<Long, Integer> expected = new HashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int value = 0; value < 20_000; value++) {
      long key = random.nextLong(-200, 200) << random.nextInt(64);
      int old = expected.getOrDefault(key, LongIntMap.ABSENT);
      assertThat(map.get(key)).isEqualTo(old);
      if (random.nextBoolean()) {
        map.put(key, value);
        expected.put(key, value);
      } else {
        assertThat(map.putIfAbsent(key, value)).isEqualTo(old);
        expected.putIfAbsent(key, value);
      }
    }
    assertThat(map.size()).isEqualTo(expected.size());
  }
}
