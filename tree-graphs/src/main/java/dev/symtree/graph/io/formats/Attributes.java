package dev.symtree.graph.io.formats;

import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the colour or the label from the attributes of vertices or edges, and notes the rest. */
final class Attributes {
  private static final int MAX_LISTED = 8;

  /** Whether an attribute tells elements apart, so that ignoring it could change an answer. */
  private static final class Usage {
    final String firstValue;
    int withFirstValue;

    Usage(String firstValue) {
      this.firstValue = firstValue;
    }
  }

  private final GraphSource source;
  private final String owner;
  private final String option;
  private final Map<String, Usage> usages = new TreeMap<>();
  private @Nullable String wanted;
  private int elements;

  Attributes(GraphSource source, String owner, String option, Optional<String> wanted) {
    this.source = source;
    this.owner = owner;
    this.option = option;
    this.wanted = wanted.orElse(null);
  }

  void want(String attribute) {
    wanted = attribute;
  }

  /** Returns the wanted attribute of one more element, or the empty string. */
  String pick(Map<String, String> attributes) {
    elements++;
    attributes.forEach(
        (name, value) -> {
          Usage usage = usages.computeIfAbsent(name, first -> new Usage(value));
          usage.withFirstValue += usage.firstValue.equals(value) ? 1 : 0;
        });
    return wanted == null ? "" : attributes.getOrDefault(wanted, "");
  }

  /** Refuses a wanted attribute that looks misspelt, and warns of those that were ignored. */
  void finish(long line) throws GraphFormatException {
    if (wanted != null && !usages.isEmpty() && !usages.containsKey(wanted)) {
      throw source.errorAt(
          line,
          "no "
              + owner
              + " has the attribute "
              + Tokens.quote(wanted)
              + " of "
              + option
              + "; there are "
              + list(usages.keySet().stream()));
    }
    String ignored =
        list(
            usages.entrySet().stream()
                .filter(usage -> usage.getValue().withFirstValue < elements)
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals(wanted)));
    if (!ignored.isEmpty()) {
      source.warn("ignored the " + owner + " attributes " + ignored + "; " + option + " uses one");
    }
  }

  private static String list(Stream<String> names) {
    List<String> quoted = names.map(Tokens::quote).toList();
    String shown = String.join(", ", quoted.subList(0, Math.min(MAX_LISTED, quoted.size())));
    return quoted.size() > MAX_LISTED ? shown + " and more" : shown;
  }
}
