package dev.symtree.spark;

import java.util.Arrays;

/** Merges entries whose whole keys are equal: the sizes add up, and the first graph stays. */
final class ClassTable {
  private static final int FIRST_CAPACITY = 256;
  private static final int BYTES_PER_CLASS = Integer.BYTES + 3 * Long.BYTES;
  private static final long HASH_BITS = -1L << Integer.SIZE;

  private final Block entries = new Block();
  private final Entry stored = new Entry();
  private int[] offsets = new int[FIRST_CAPACITY];
  private long[] sizes = new long[FIRST_CAPACITY];

  /** Half of a key's hash, and its class's index plus one. Most misses so never touch a key. */
  private long[] slots = new long[2 * FIRST_CAPACITY];

  private int count;

  int count() {
    return count;
  }

  long bytes() {
    return entries.length() + (long) count * BYTES_PER_CLASS;
  }

  void add(Entry entry) {
    if (count == offsets.length) {
      grow();
    }
    long hash = entry.hash() << Integer.SIZE;
    int slot = home(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((slots[slot] & HASH_BITS) == hash && merge((int) slots[slot] - 1, entry)) {
        return;
      }
    }
    store(count, entry);
    sizes[count] = entry.size;
    slots[slot] = hash | ++count;
  }

  void get(int index, Entry entry) {
    entries.read(offsets[index], entry);
    entry.size = sizes[index];
  }

  void clear() {
    entries.clear();
    Arrays.fill(slots, 0);
    count = 0;
  }

  private boolean merge(int index, Entry entry) {
    entries.read(offsets[index], stored);
    if (!Arrays.equals(
        stored.keyBytes,
        stored.keyStart,
        stored.keyStart + stored.keyLength,
        entry.keyBytes,
        entry.keyStart,
        entry.keyStart + entry.keyLength)) {
      return false;
    }
    sizes[index] += entry.size;
    if (entry.position < stored.position) {
      store(index, entry);
    }
    return true;
  }

  private void store(int index, Entry entry) {
    offsets[index] = entries.length();
    entries.append(entry);
  }

  private int home(long hash) {
    return (int) (hash >>> Integer.SIZE) & (slots.length - 1);
  }

  private void grow() {
    offsets = Arrays.copyOf(offsets, 2 * count);
    sizes = Arrays.copyOf(sizes, 2 * count);
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long taken : old) {
      if (taken != 0) {
        int slot = home(taken);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = taken;
      }
    }
  }
}
