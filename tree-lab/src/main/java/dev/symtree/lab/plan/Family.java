package dev.symtree.lab.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.symtree.core.Parameter;
import dev.symtree.core.Shuffles;
import dev.symtree.core.Spec;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A pair of inputs for each size and seed. {@code SPEC} compares a member with a shuffled copy, and
 * {@code SPEC vs SPEC} two members. A spec may hold {@code {size}} and {@code {seed}}; if neither
 * holds {@code {size}}, the size goes to each generator's first parameter unless that is given.
 */
public record Family(String text) {
  /** The setting that reorders children or relabels vertices. Every generator takes it. */
  public static final String SHUFFLE = Shuffles.PARAMETER.name();

  private static final String SIZE = "{size}";
  private static final String SEED = "{seed}";
  private static final Splitter SIDES = Splitter.on(Pattern.compile("\\s+vs\\s+")).trimResults();

  /** The specs of the two inputs of a run. */
  public record Pair(Spec first, Spec second) {}

  /** The shuffle of the second input at a seed. It is never 0, which would shuffle nothing. */
  public static long secondShuffle(long seed) {
    return seed == -1 ? Long.MIN_VALUE : 2 * seed + 2;
  }

  /** Whether each seed has a member of its own. */
  public boolean followsSeed() {
    return text.contains(SEED);
  }

  /** Whether each pair is isomorphic by construction. */
  public boolean isIsomorphic() {
    return SIDES.splitToList(text).size() == 1;
  }

  /** The inputs at a size and seed, given the parameters of each generator by its name. */
  public Pair pair(int size, long seed, Function<String, List<Parameter<?>>> parametersOf) {
    List<String> sides = SIDES.splitToList(text);
    checkArgument(
        sides.size() <= 2 && CharMatcher.javaIsoControl().matchesNoneOf(text),
        "the family '%s' is neither SPEC nor 'SPEC vs SPEC' on one line",
        text);
    Spec[] specs = new Spec[2];
    boolean sized = text.contains(SIZE);
    for (int side = 0; side < 2; side++) {
      String template = sides.get(side % sides.size());
      Spec spec =
          Spec.parse(
              template.replace(SIZE, Integer.toString(size)).replace(SEED, Long.toString(seed)));
      List<String> keys = parametersOf.apply(spec.name()).stream().map(Parameter::name).toList();
      if (!text.contains(SIZE) && !keys.isEmpty() && isOpen(spec, keys.get(0))) {
        spec = spec.with(keys.get(0), size);
        sized = true;
      }
      if (isOpen(spec, SHUFFLE)) {
        spec = spec.with(SHUFFLE, side == 0 ? 2 * seed + 1 : secondShuffle(seed));
      } else if (side == 1 && isIsomorphic()) {
        // The given shuffle is the first input's, or a member would be compared with itself.
        Spec copy = spec.with(SHUFFLE, secondShuffle(seed));
        spec = copy.equals(spec) ? spec.with(SHUFFLE, 2 * seed + 1) : copy;
      }
      specs[side] = spec;
    }
    checkArgument(sized, "the family '%s' has no place for the size; mark one with %s", text, SIZE);
    return new Pair(specs[0], specs[1]);
  }

  private static boolean isOpen(Spec spec, String key) {
    return !spec.settings().containsKey(key);
  }

  @Override
  public String toString() {
    return text;
  }
}
