package dev.symtree.cli.source;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.core.Plugin;
import dev.symtree.core.PluginException;
import dev.symtree.core.Plugins;
import dev.symtree.core.Shuffles;
import dev.symtree.core.Spec;
import dev.symtree.core.TreeGenerator;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.graph.family.GraphFamily;
import java.util.List;

/** Specs of trees and of graphs, which share one space of names. */
public final class Specs {
  private Specs() {}

  /**
   * The tree or graph that a spec names.
   *
   * @throws IllegalArgumentException if the name, a key or a value is wrong
   */
  public static Source generate(String spec, Plugins plugins) {
    String name = Spec.parse(spec).name();
    boolean tree = isTree(name, plugins);
    try {
      return tree
          ? Source.of(spec, Shuffles.generate(spec, plugins))
          : Source.of(spec, GraphFamilies.generate(spec, plugins));
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(name + ":") ? e : new IllegalArgumentException(name + ": " + cause, e);
    }
  }

  /**
   * Whether a family is one of trees; otherwise it is one of graphs.
   *
   * @throws IllegalArgumentException if it is neither; the message lists the known names
   */
  public static boolean isTree(String name, Plugins plugins) {
    List<String> trees = names(TreeGenerator.class, plugins);
    List<String> graphs = names(GraphFamily.class, plugins);
    if (trees.contains(name) && graphs.contains(name)) {
      throw new PluginException(
          String.format(
              "the name '%s' is used twice: for trees in %s and for graphs in %s",
              name,
              Plugins.origin(plugins.find(TreeGenerator.class, name)),
              Plugins.origin(plugins.find(GraphFamily.class, name))));
    }
    checkArgument(
        trees.contains(name) || graphs.contains(name),
        "unknown family '%s'; trees: %s; graphs: %s",
        name,
        String.join(", ", trees),
        String.join(", ", graphs));
    return trees.contains(name);
  }

  /** Whether an argument that names no file is meant as a spec, perhaps a misspelled one. */
  static boolean isSpec(String argument, Plugins plugins) {
    String name = argument.split(":", -1)[0];
    return argument.matches("[\\w-]{2,}:[^/\\\\]*=.*")
        || names(TreeGenerator.class, plugins).contains(name)
        || names(GraphFamily.class, plugins).contains(name);
  }

  private static List<String> names(Class<? extends Plugin> kind, Plugins plugins) {
    return plugins.all(kind).stream().map(Plugin::name).toList();
  }
}
