package dev.symtree.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.cli.frame.Json;
import dev.symtree.core.Match;
import dev.symtree.core.Outcome;
import dev.symtree.core.TreeAutomorphisms;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Permutation;
import dev.symtree.graph.PermutationGroup;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Prints the result of {@code aut} as text or JSON. After a search that ended early, it prints the
 * subgroup found so far, and calls the order a lower bound.
 *
 * @param any whether the search stopped at the first automorphism, and so knows no whole group
 * @param brief whether to leave out orbits and generators
 * @param samples how many random elements to draw
 */
record AutReport(
    Report report,
    boolean any,
    boolean brief,
    boolean withOrder,
    int samples,
    EdgeReport.Flags edgeFlags) {
  void writeText(Graph graph, FoundGroup found) throws IOException {
    Outcome result = found.outcome();
    PermutationGroup group = found.group();
    Writer out = report.text();
    writeHead(group.isTrivial(), found.errorBound(), result);
    if (knowsGroup(group.isTrivial())) {
      if (withOrder) {
        writeOrder(found.orderInWords(), result);
      }
      writeOrbits(graph, group.orbits(), result);
      if (edgeFlags.any()) {
        new EdgeReport(edgeFlags, graph, found, brief).writeText(out);
      }
      out.write(Words.count(group.generators().size(), "generator") + soFar(result) + "\n");
    }
    for (Permutation generator : listed(group.generators())) {
      writeCycles(graph, generator);
    }
    if (drawsSamples(result)) {
      out.write(Words.count(samples, "random element") + "\n");
      SplittableRandom random = newRandom();
      for (int i = 0; i < samples; i++) {
        writeCycles(graph, group.sample(random));
      }
    }
  }

  void writeText(TreeAutomorphisms result) throws IOException {
    boolean trivial = isTrivial(result);
    writeHead(trivial, result.errorBound(), result);
    if (withOrder && knowsGroup(trivial)) {
      writeOrder(Words.order(result.order()), result);
    }
    for (Match generator : listed(result.generators())) {
      report.console().println("  " + Report.describe(generator));
    }
  }

  void writeJson(Graph graph, FoundGroup found) throws IOException {
    Outcome result = found.outcome();
    PermutationGroup group = found.group();
    JsonGenerator json = startJson(group.isTrivial(), found.errorBound(), result);
    VertexLists lists = new VertexLists(graph, json);
    if (withOrder && knowsGroup(group.isTrivial())) {
      json.writeStringField(orderField(result), found.order().toString());
    }
    if (!brief) {
      if (knowsGroup(group.isTrivial())) {
        json.writeFieldName("orbits");
        lists.write(group.orbits());
      }
      json.writeArrayFieldStart("generators");
      for (Permutation generator : listed(group.generators())) {
        lists.write(generator.cycles());
      }
      json.writeEndArray();
    }
    if (edgeFlags.any()) {
      new EdgeReport(edgeFlags, graph, found, brief).writeFields(json);
    }
    if (drawsSamples(result)) {
      json.writeArrayFieldStart("samples");
      SplittableRandom random = newRandom();
      for (int i = 0; i < samples; i++) {
        lists.write(group.sample(random).cycles());
      }
      json.writeEndArray();
    }
    Json.endLine(json);
  }

  void writeJson(TreeAutomorphisms result) throws IOException {
    boolean trivial = isTrivial(result);
    JsonGenerator json = startJson(trivial, result.errorBound(), result);
    if (withOrder && knowsGroup(trivial)) {
      json.writeStringField(orderField(result), result.order().toString());
    }
    if (!brief) {
      json.writeArrayFieldStart("generators");
      for (Match generator : listed(result.generators())) {
        Report.write(generator, json);
      }
      json.writeEndArray();
    }
    Json.endLine(json);
  }

  /** Samples from a subgroup would not be uniform in the group. */
  boolean drawsSamples(Outcome result) {
    return samples > 0 && result.limit().isEmpty();
  }

  SplittableRandom newRandom() {
    return new SplittableRandom(report.options().search().seed());
  }

  <T> List<T> listed(List<T> generators) {
    if (brief) {
      return List.of();
    }
    return any && !generators.isEmpty() ? generators.subList(0, 1) : generators;
  }

  static String verdict(boolean trivial, double errorBound) {
    if (!trivial) {
      return "symmetric";
    }
    return errorBound > 0 ? "probably asymmetric" : "asymmetric";
  }

  private boolean knowsGroup(boolean trivial) {
    return trivial || !any;
  }

  private static boolean isTrivial(TreeAutomorphisms result) {
    return result.generators().isEmpty() && result.order().equals(BigInteger.ONE);
  }

  private void writeHead(boolean trivial, double errorBound, Outcome result) throws IOException {
    report.writeHead(verdict(trivial, errorBound), errorBound, result);
  }

  private JsonGenerator startJson(boolean trivial, double errorBound, Outcome result)
      throws IOException {
    return report.startJson(verdict(trivial, errorBound).replace(' ', '-'), errorBound, result);
  }

  private void writeOrder(String order, Outcome result) throws IOException {
    String bound = result.limit().isPresent() ? "at least " : "";
    report.console().println("order " + bound + order);
  }

  private static String orderField(Outcome result) {
    return result.limit().isPresent() ? "orderAtLeast" : "order";
  }

  private static String soFar(Outcome result) {
    return result.limit().isPresent() ? " so far" : "";
  }

  private void writeOrbits(Graph graph, List<ImmutableIntArray> orbits, Outcome result)
      throws IOException {
    int fixed = 0;
    for (ImmutableIntArray orbit : orbits) {
      fixed += orbit.length() == 1 ? 1 : 0;
    }
    Writer out = report.text();
    out.write(Words.count(orbits.size(), "orbit") + soFar(result));
    out.write(fixed == 0 ? "\n" : ", " + fixed + " of size 1\n");
    for (ImmutableIntArray orbit : orbits) {
      if (!brief && orbit.length() > 1) {
        out.write("  {");
        writeNames(graph, orbit);
        out.write("}\n");
      }
    }
  }

  private void writeCycles(Graph graph, Permutation permutation) throws IOException {
    Writer out = report.text();
    out.write(permutation.isIdentity() ? "  ()" : "  ");
    for (ImmutableIntArray cycle : permutation.cycles()) {
      out.write('(');
      writeNames(graph, cycle);
      out.write(')');
    }
    out.write('\n');
  }

  private void writeNames(Graph graph, ImmutableIntArray vertices) throws IOException {
    for (int i = 0; i < vertices.length(); i++) {
      report.text().write((i == 0 ? "" : " ") + Words.vertex(graph.name(vertices.get(i))));
    }
  }
}
