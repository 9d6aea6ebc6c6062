package dev.symtree.core.check;

import dev.symtree.core.Cursor;
import dev.symtree.core.Spec;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** What a generator must do. Small members are read whole, and large ones are sampled by walks. */
final class GeneratorRules {
  private static final int MAX_NODES = 5000;
  private static final int WALKS = 30;
  private static final int MAX_WALK_LENGTH = 2000;

  /** What a walk saw: at each node the degree and the invariant, and at a leaf the colour. */
  private record Walk(List<Integer> path, List<List<Long>> seen) {}

  private final TreeGenerator generator;
  private final Spec given;
  private final long seed;

  GeneratorRules(TreeGenerator generator, Spec given, long seed) {
    this.generator = generator;
    this.given = given;
    this.seed = seed;
  }

  List<Rule> all() {
    return List.of(new Rule("child order", this::childOrder), new Rule("axiom", this::axiom));
  }

  private String childOrder(Rule.Scene scene) {
    Map<Spec, Tree> members = members(scene);
    SplittableRandom random = new SplittableRandom(seed);
    members.forEach(
        (spec, tree) -> {
          scene.set(() -> "tree: " + spec);
          Cursor used = tree.newCursor();
          Cursor ofTwin = generate(spec).newCursor();
          long[] seeds = random.longs(WALKS).toArray();
          List<Walk> walks = Arrays.stream(seeds).mapToObj(each -> walk(used, each)).toList();
          for (int i = WALKS - 1; i >= 0; i--) {
            requireSame(walks.get(i), walk(used, seeds[i]));
            requireSame(walks.get(i), walk(ofTwin, seeds[i]));
          }
        });
    return "a path always leads to the same node, in " + members.size() + " members";
  }

  private String axiom(Rule.Scene scene) {
    Map<Spec, Tree> members = members(scene);
    List<Map.Entry<Spec, FiniteTree>> small = new ArrayList<>();
    members.forEach(
        (spec, tree) -> {
          scene.set(() -> "tree: " + spec);
          FiniteTree.readUpTo(tree, MAX_NODES).ifPresent(copy -> small.add(Map.entry(spec, copy)));
        });
    small.sort(Comparator.comparingInt(member -> member.getValue().size()));
    Axiom axiom = new Axiom();
    for (Map.Entry<Spec, FiniteTree> member : small) {
      scene.set(() -> member.getKey() + " is " + Sample.describe(member.getValue(), "a tree"));
      axiom.add(member.getKey().toString(), member.getValue());
    }
    scene.set(() -> "");
    requireEqualPathsToEqualColors(members);
    return String.format(
        "holds within and between %s members read whole; %s larger ones were sampled",
        small.size(), members.size() - small.size());
  }

  /**
   * The part of the axiom that walks can test: leaves of one colour lie on paths that look alike.
   */
  private void requireEqualPathsToEqualColors(Map<Spec, Tree> members) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Long, Map.Entry<Spec, Walk>> byColor = new HashMap<>();
    members.forEach(
        (spec, tree) -> {
          Cursor cursor = tree.newCursor();
          for (int i = 0; i < WALKS; i++) {
            Walk walk = walk(cursor, random.nextLong());
            List<Long> end = walk.seen().get(walk.seen().size() - 1);
            Map.Entry<Spec, Walk> earlier =
                end.get(0) == 0 ? byColor.putIfAbsent(end.get(2), Map.entry(spec, walk)) : null;
            if (earlier != null && !earlier.getValue().seen().equals(walk.seen())) {
              throw new Fault(
                  String.format(
                      "the leaves %s of %s and %s of %s have the same colour, but the paths to"
                          + " them differ in their degrees or invariants",
                      earlier.getValue().path(), earlier.getKey(), walk.path(), spec));
            }
          }
        });
  }

  private Map<Spec, Tree> members(Rule.Scene scene) {
    Map<Spec, Tree> members = new LinkedHashMap<>();
    IllegalArgumentException refusal = null;
    for (Spec spec : Variants.ofAllParameters(generator, given, new SplittableRandom(seed))) {
      scene.set(() -> "tree: " + spec);
      try {
        members.put(spec, generate(spec));
      } catch (IllegalArgumentException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (refusal != null && members.isEmpty()) {
      scene.set(() -> "");
      throw new Fault("it refused all settings; give some that it takes: " + refusal.getMessage());
    }
    return members;
  }

  private Tree generate(Spec spec) {
    return generator.generate(spec.argumentsFor(generator));
  }

  /** Walks down from the root, and returns the cursor there. */
  private static Walk walk(Cursor cursor, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Walk walk = new Walk(new ArrayList<>(), new ArrayList<>());
    while (true) {
      int degree = cursor.degree();
      FiniteTree.requireLegalDegree(degree, walk.path()::toString);
      walk.seen().add(List.of((long) degree, cursor.invariant(), degree == 0 ? cursor.color() : 0));
      if (degree == 0 || walk.path().size() == MAX_WALK_LENGTH) {
        break;
      }
      walk.path().add(random.nextInt(degree));
      cursor.descend(walk.path().get(walk.path().size() - 1));
    }
    for (int level = 0; level < walk.path().size(); level++) {
      cursor.ascend();
    }
    return walk;
  }

  /** Walks with one seed take one path for as long as they see the same. */
  private static void requireSame(Walk walk, Walk again) {
    for (int depth = 0; depth < walk.seen().size(); depth++) {
      if (!walk.seen().get(depth).equals(again.seen().get(depth))) {
        throw FiniteTree.unstable(walk.path().subList(0, depth).toString());
      }
    }
  }
}
