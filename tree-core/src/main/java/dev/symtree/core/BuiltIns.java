package dev.symtree.core;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which of our plugins give way to a third party's. The first release reserved its names. Any other
 * name was free when somebody took it, so a later built-in must not break their plugin.
 */
final class BuiltIns {
  private static final List<String> PACKAGES =
      List.of("dev.symtree.strategies.", "dev.symtree.generators.", "dev.symtree.graph.");

  private static final String TREES = "dev.symtree.core.TreeGenerator";
  private static final String GRAPHS = "dev.symtree.graph.family.GraphFamily";

  /** This never grows. */
  private static final Map<String, String> RESERVED =
      Map.of(
          "AutomorphismStrategy",
          "auto dfs monte-carlo",
          "CanonicalStrategy",
          "auto",
          "IsomorphismStrategy",
          "alternating auto bfs-probes dfs interleaved las-vegas monte-carlo monte-carlo-doubling"
              + " split",
          "TreeGenerator",
          "adversary caterpillar complete-tree diverging invariant-binary irregular lopsided"
              + " rigid-binary star symmetric unequal",
          "GraphFamily",
          "cfi complete-graph cycle grid hadamard hypercube latin-square multipede paley path"
              + " projective-plane random-regular random-tree sparse-random star-graph steiner",
          "GraphFormat",
          "csv digraph6 dimacs dot dreadnaut edgelist gml graph6 graphml matrix matrix-market"
              + " metis sparse6");

  private BuiltIns() {}

  static boolean contains(Class<?> plugin) {
    for (String prefix : PACKAGES) {
      if (plugin.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  static boolean isReserved(Class<?> kind, String name) {
    return List.of(RESERVED.getOrDefault(kind.getSimpleName(), "").split(" ")).contains(name);
  }

  /** Specs of trees and of graphs share one space of names, so each kind minds the other's. */
  static Set<String> takenInOtherKind(Class<?> kind, @Nullable ClassLoader loader) {
    String name = kind.getName();
    if (!name.equals(TREES) && !name.equals(GRAPHS)) {
      return Set.of();
    }
    try {
      Class<? extends Plugin> other =
          Class.forName(name.equals(TREES) ? GRAPHS : TREES, false, loader)
              .asSubclass(Plugin.class);
      BuiltIns.class.getModule().addUses(other);
      return ServiceLoader.load(other, loader).stream()
          .filter(provider -> !contains(provider.type()))
          .map(provider -> provider.get().name())
          .collect(Collectors.toSet());
    } catch (ClassNotFoundException
        | ServiceConfigurationError
        | LinkageError
        | RuntimeException e) {
      // The other kind is not installed, or has a fault that is reported to whoever asks for it.
      return Set.of();
    }
  }
}
