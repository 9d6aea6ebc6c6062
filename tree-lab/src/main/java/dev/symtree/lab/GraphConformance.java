package dev.symtree.lab;

import com.google.common.base.Joiner;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.Parameter;
import dev.symtree.core.Plugin;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Spec;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamily;
import dev.symtree.graph.io.GraphFiles;
import dev.symtree.graph.io.GraphFormat;
import dev.symtree.graph.io.GraphInput;
import dev.symtree.graph.io.GraphWriter;
import dev.symtree.graph.io.ReadOptions;
import dev.symtree.graph.io.UnwritableGraphException;
import dev.symtree.graph.rules.CellSelector;
import dev.symtree.graph.rules.RuleCheck;
import dev.symtree.graph.rules.VertexInvariant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The conformance check for plugins about graphs, which {@code tree-core} does not know. */
public final class GraphConformance {
  private static final int ROUND_TRIPS = 60;

  private final long seed;
  private final Plugins plugins;

  /** A check whose inputs follow from a seed. The plugins must include a format that is checked. */
  public GraphConformance(long seed, Plugins plugins) {
    this.seed = seed;
    this.plugins = plugins;
  }

  /** Checks that a spec gives one graph, its shuffle an isomorphic one, and its partner another. */
  public List<Judgement> of(GraphFamily family, Spec spec) {
    List<Judgement> judgements = new ArrayList<>();
    List<String> keys = family.parameters().stream().map(Parameter::name).toList();
    Graph graph = generate(family, spec);
    judgements.add(
        new Judgement(
            "stable", graph.equals(generate(family, spec)), "one spec must give one graph"));
    if (keys.contains("shuffle")) {
      Spec shuffled = spec.with("shuffle", seed + 1);
      boolean kept = areIsomorphic(graph, generate(family, shuffled));
      judgements.add(new Judgement("shuffle", kept, shuffled + " must be isomorphic to " + spec));
    }
    if (keys.contains("partner")) {
      judgements.add(partner(family, spec.with("partner", false), spec.with("partner", true)));
    }
    return judgements;
  }

  /** Checks that a format reads back the simple graphs and digraphs that it writes. */
  public List<Judgement> of(GraphFormat format) {
    SplittableRandom random = new SplittableRandom(seed);
    int written = 0;
    for (int trip = 0; trip < ROUND_TRIPS; trip++) {
      Graph graph = randomGraph(3 + trip / 2, trip % 2 == 1, random);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      String fault;
      try {
        Graph read = writeAndRead(graph, format, text);
        Graph expected = read.isDirected() && !graph.isDirected() ? bothWays(graph) : graph;
        fault = areIsomorphic(expected, read) ? "" : "the graph changed";
        written++;
      } catch (UnwritableGraphException e) {
        continue;
      } catch (IOException e) {
        fault = String.valueOf(e.getMessage());
      }
      if (!fault.isEmpty()) {
        String file = text.toString(StandardCharsets.UTF_8).strip();
        return List.of(
            new Judgement("round trip", false, fault + "\nit wrote " + graph + " as\n" + file));
      }
    }
    // A format may be for reading only, or for special graphs such as formulas.
    String detail =
        written > 0
            ? "reads back " + written + " graphs it wrote"
            : "not tried, since it refuses to write plain graphs";
    return List.of(new Judgement("round trip", true, detail));
  }

  /** Checks that a cell selector or a vertex invariant does not depend on vertex numbers. */
  public List<Judgement> ofRule(Plugin rule, Spec spec) {
    RuleCheck check =
        rule instanceof CellSelector selector
            ? RuleCheck.of(selector)
            : RuleCheck.of((VertexInvariant) rule);
    String settings = Joiner.on(',').withKeyValueSeparator('=').join(spec.settings());
    Optional<String> fault = check.withSettings(settings).withSeed(seed).findFault();
    String detail = fault.orElse("valid results, the same for each numbering of the vertices");
    return List.of(new Judgement("invariance", fault.isEmpty(), detail));
  }

  private Judgement partner(GraphFamily family, Spec plain, Spec partner) {
    Graph other;
    try {
      other = generate(family, partner);
    } catch (IllegalArgumentException e) {
      return new Judgement("partner", true, "not tried: " + e.getMessage());
    }
    boolean apart = !areIsomorphic(generate(family, plain), other);
    return new Judgement("partner", apart, partner + " must not be isomorphic to " + plain);
  }

  private Graph writeAndRead(Graph graph, GraphFormat format, ByteArrayOutputStream text)
      throws IOException {
    GraphWriter writer = format.writer(text);
    writer.write(graph);
    writer.finish();
    ReadOptions options =
        ReadOptions.defaults()
            .withPlugins(plugins)
            .withFormat(format.name())
            .withDirected(graph.isDirected())
            .withWarnings(warning -> {});
    try (GraphInput input =
        GraphFiles.open(new ByteArrayInputStream(text.toByteArray()), "its output", options)) {
      return input.readOne();
    }
  }

  /** What an undirected graph becomes in a format that knows only arcs. */
  private static Graph bothWays(Graph graph) {
    GraphBuilder arcs = Graph.builder(graph.vertexCount()).directed(true);
    graph.forEachEdge((from, to, label) -> arcs.addEdge(from, to).addEdge(to, from));
    return arcs.build();
  }

  private static Graph randomGraph(int vertices, boolean directed, SplittableRandom random) {
    GraphBuilder graph = Graph.builder(vertices).directed(directed);
    for (int to = 1; to < vertices; to++) {
      for (int from = 0; from < to; from++) {
        if (from == to - 1 || random.nextInt(4) == 0) {
          graph.addEdge(from, to);
        }
      }
    }
    return graph.build();
  }

  private boolean areIsomorphic(Graph first, Graph second) {
    SearchOptions options = SearchOptions.defaults().withSeed(seed);
    GraphIsomorphism result = Graphs.isomorphism(first, second, options);
    if (result.limit().isPresent()) {
      throw new LimitReachedException(result.limit().get());
    }
    return result.mapping().isPresent();
  }

  private static Graph generate(GraphFamily family, Spec spec) {
    return family.generate(spec.argumentsFor(family));
  }
}
