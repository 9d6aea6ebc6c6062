package dev.symtree.generators.family;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Limit;
import dev.symtree.core.Parameter;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import java.util.Locale;
import java.util.Optional;

/** The adversary's pair as a family, so that its trees can be searched, drawn and written. */
@AutoService(TreeGenerator.class)
public final class Trimmed extends Family {
  private static final long MAX_NODES = 1 << 24;
  private static final Parameter<Integer> WHOLE_HEIGHT =
      Parameter.integer("height", "the height before trimming", 8, 0, MAX_HEIGHT);
  private static final Parameter<String> STRATEGY =
      Parameter.text("strategy", "the strategy to fool", "interleaved:child=first");

  /** For the service loader. */
  public Trimmed() {
    super(
        "adversary",
        "A pair: M_h, trimmed to what a strategy sees of colors 1 and 2 (or 3 and 4, and so on).",
        WHOLE_HEIGHT,
        STRATEGY);
  }

  @Override
  public Tree generate(Arguments arguments) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    SearchOptions options =
        SearchOptions.defaults()
            .withPlugins(loader == null ? Plugins.installed() : Plugins.from(loader))
            .withStrategy(arguments.get(STRATEGY))
            .withMaxNodes(MAX_NODES);
    int side = isSecondOfPair(arguments) ? 1 : 0;
    Trimming trimming =
        new Trimming(arguments.get(WHOLE_HEIGHT), arguments.get(COLORS) - side, options);
    Optional<Limit> limit = trimming.original().result().limit();
    checkArgument(
        limit.isEmpty(),
        "%s did not finish on the whole trees (limit: %s); choose a lower height",
        options.strategy(),
        limit.orElse(Limit.NODES).name().toLowerCase(Locale.ROOT));
    return trimming.tree(side, arguments.get(SHUFFLE));
  }
}
