package dev.symtree.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.symtree.core.Outcome;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphCanonization;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Means;
import java.io.IOException;
import java.util.Set;

/** Who did the work on a result. A graph may be settled without the selected strategy. */
final class Credit {
  private final Outcome outcome;
  private final SearchOptions options;
  private final boolean hasInvariant;
  private final Set<Means> means;

  Credit(Outcome outcome, GraphOptions selected) {
    this.outcome = outcome;
    options = selected.search();
    hasInvariant = selected.invariant().isPresent();
    if (outcome instanceof GraphIsomorphism result) {
      means = result.settledBy();
    } else if (outcome instanceof GraphAutomorphisms result) {
      means = result.settledBy();
    } else if (outcome instanceof GraphCanonization result) {
      means = result.settledBy();
    } else {
      means = Set.of(Means.STRATEGY);
    }
  }

  /** The cost, and who spent it. */
  String inWords() {
    String time = " in " + outcome.cost().time().toMillis() + " ms";
    boolean selected = means.contains(Means.STRATEGY);
    boolean aside = means.contains(Means.AUTO_ON_COMPONENTS);
    if (selected || aside) {
      return (Words.count(outcome.cost().nodesExplored(), "node") + " explored" + time)
          + (selected ? " by " + options.strategy() : "")
          + (selected && aside ? " and" : "")
          + (aside ? " by auto on components" : "")
          + (" with seed " + options.seed())
          + (means.contains(Means.SMALL_CELLS) ? ", finished by group theory on small cells" : "");
    } else if (outcome.limit().isPresent()) {
      return "stopped" + time + ", before any search";
    } else if (means.contains(Means.COUNTS)) {
      return "settled"
          + time
          + " by counting vertices, edges, colours and labels, without a search";
    }
    return "settled" + time + " by reductions and refinement, without a search";
  }

  /** How to make the strategy do all the work; empty if it did, or if nothing can. */
  String hint() {
    boolean bypassed =
        (!means.contains(Means.STRATEGY) && outcome.limit().isEmpty())
            || means.contains(Means.AUTO_ON_COMPONENTS)
            || means.contains(Means.SMALL_CELLS);
    boolean avoidable =
        options.usesReductions()
            && !hasInvariant
            && !means.contains(Means.COUNTS)
            && !(outcome instanceof GraphCanonization);
    return bypassed && avoidable
        ? "--no-reduce makes " + options.strategy() + " search the whole graph"
        : "";
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("settledBy");
    for (Means one : means) {
      json.writeString(Words.of(one));
    }
    json.writeEndArray();
    String hint = hint();
    if (!hint.isEmpty()) {
      json.writeStringField("hint", hint);
    }
  }
}
