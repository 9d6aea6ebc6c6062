package dev.symtree.core.check;

import dev.symtree.core.Parameter;
import dev.symtree.core.Plugin;
import dev.symtree.core.Spec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Settings under which to try a plugin. What the user has set stays as it is. */
final class Variants {
  private static final List<Integer> SMALL_NUMBERS = List.of(0, 1, 2, 3, 4, 6);
  private static final int MIXTURES = 60;

  private Variants() {}

  /** The spec itself, then each flag and each choice changed alone. */
  static List<Spec> ofSwitches(Plugin plugin, Spec spec) {
    return changedAlone(spec, open(plugin, spec), Variants::switches);
  }

  /** The spec itself, then each parameter changed alone, then all of them at random. */
  static List<Spec> ofAllParameters(Plugin plugin, Spec spec, SplittableRandom random) {
    List<Parameter<?>> open = open(plugin, spec);
    Set<Spec> variants = new LinkedHashSet<>(changedAlone(spec, open, Variants::values));
    for (int mixture = 0; mixture < MIXTURES; mixture++) {
      Spec mixed = spec;
      for (Parameter<?> parameter : open) {
        List<?> values = values(parameter);
        int pick = random.nextInt(values.size() + 1);
        mixed = pick == values.size() ? mixed : mixed.with(parameter.name(), values.get(pick));
      }
      variants.add(mixed);
    }
    return List.copyOf(variants);
  }

  private static List<Parameter<?>> open(Plugin plugin, Spec spec) {
    return plugin.parameters().stream()
        .filter(parameter -> !spec.settings().containsKey(parameter.name()))
        .toList();
  }

  private static List<Spec> changedAlone(
      Spec spec, List<Parameter<?>> parameters, Function<Parameter<?>, List<?>> values) {
    List<Spec> variants = new ArrayList<>(List.of(spec));
    for (Parameter<?> parameter : parameters) {
      for (Object value : values.apply(parameter)) {
        if (!value.toString().equals(parameter.defaultValue().toString())) {
          variants.add(spec.with(parameter.name(), value));
        }
      }
    }
    return variants;
  }

  private static List<?> switches(Parameter<?> parameter) {
    return parameter.defaultValue() instanceof Boolean ? List.of(false, true) : parameter.choices();
  }

  private static List<?> values(Parameter<?> parameter) {
    if (parameter.defaultValue() instanceof Double) {
      return List.of(0.0, 0.5, 1.0);
    }
    return parameter.defaultValue() instanceof Number ? SMALL_NUMBERS : switches(parameter);
  }
}
