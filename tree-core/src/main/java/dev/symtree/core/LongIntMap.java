package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A hash map from colours or invariants to nodes or counts, without boxing. Values are not
 * negative. Many threads may read it while none writes.
 */
public final class LongIntMap {
  /** What {@link #get} returns for a missing key; equal to {@link Oracle#NONE}. */
  public static final int ABSENT = -1;

  private long[] keys = new long[16];

  /** Each value plus one, so that 0 marks a free slot. */
  private int[] values = new int[16];

  private int size;

  /** Creates an empty map. */
  public LongIntMap() {}

  /** The number of keys. */
  public int size() {
    return size;
  }

  /** The key's value, or {@link #ABSENT}. */
  public int get(long key) {
    return values[slotOf(key)] - 1;
  }

  /** Sets the key's value. */
  public void put(long key, int value) {
    store(slotOf(key), key, value);
  }

  /** Sets the key's value unless it has one. Returns the value that it had, or {@link #ABSENT}. */
  public int putIfAbsent(long key, int value) {
    int slot = slotOf(key);
    int old = values[slot] - 1;
    if (old == ABSENT) {
      store(slot, key, value);
    }
    return old;
  }

  static int spread(long key) {
    return (int) (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = spread(key) & mask;
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void store(int slot, long key, int value) {
    checkArgument(value >= 0, "the value %s is negative", value);
    if (values[slot] == 0) {
      size++;
    }
    keys[slot] = key;
    values[slot] = value + 1;
    if (size > keys.length / 3 * 2) {
      grow();
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldValues[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        values[slot] = oldValues[old];
      }
    }
  }
}
