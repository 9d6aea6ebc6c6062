package dev.symtree.graph.io.formats;

import com.google.common.collect.ImmutableList;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Reads DIMACS CNF. The vertices are 1, -1, 2, -2 and so on, and then the clauses c1, c2 and so on.
 */
final class CnfReader {
  private final GraphSource source;
  private final Tokens tokens;
  private final BitSet repeated = new BitSet();
  private ClauseSet distinctClauses = new ClauseSet();
  private int[] clause = new int[16];
  private int length;
  private long announced;
  private long clauses;

  CnfReader(GraphSource source) {
    this.source = source;
    this.tokens = new Tokens(source);
  }

  Optional<Graph> read() throws IOException {
    if (!tokens.nextStatement()) {
      return Optional.empty();
    } else if (!tokens.word().equalsIgnoreCase("p") || !tokens.word().equalsIgnoreCase("cnf")) {
      throw source.error("expected the line 'p cnf VARIABLES CLAUSES' first");
    }
    long headerLine = source.lineNumber();
    long variables = tokens.number("the number of variables");
    announced = tokens.number("the number of clauses");
    tokens.expectEnd();
    source.checkSizeAt(headerLine, 2 * variables + announced, 0);
    GraphBuilder graph = Readers.announced(source, 2 * variables, variables);
    for (int variable = 0; variable < variables; variable++) {
      graph.color(2 * variable, CnfFormat.LITERAL).color(2 * variable + 1, CnfFormat.LITERAL);
      graph.addEdge(2 * variable, 2 * variable + 1);
    }
    // SATLIB ends its formulas with a percent sign and a stray 0.
    while (tokens.nextLine() && !(tokens.peek() == '%' && source.line().strip().equals("%"))) {
      boolean comment = DimacsReader.isComment(tokens.peek());
      while (!comment && tokens.hasNext()) {
        readLiteral(graph, variables);
      }
    }
    if (length > 0) {
      source.warn("the last clause does not end with 0; if the file was cut, it lacks literals");
      endClause(graph);
    }
    if (clauses != announced) {
      throw Readers.wrongCount(source, "line " + headerLine, announced, clauses, "clauses");
    }
    long repeats = 2 * variables + clauses - graph.vertexCount();
    if (repeats > 0) {
      source.warn("merged " + Readers.count(repeats, "repeated clause") + "; --multi keeps them");
    }
    distinctClauses = new ClauseSet();
    return Optional.of(graph.names(names((int) variables, graph.vertexCount())).build());
  }

  /** Made last, so that the garbage collector does not copy them all through the reading. */
  private List<String> names(int variables, int vertices) {
    ImmutableList.Builder<String> names = ImmutableList.builderWithExpectedSize(vertices);
    for (int variable = 1; variable <= variables; variable++) {
      names.add(Integer.toString(variable)).add(Integer.toString(-variable));
    }
    for (int index = 0; index < clauses; index++) {
      if (!repeated.get(index)) {
        names.add("c" + (index + 1));
      }
    }
    return names.build();
  }

  private void readLiteral(GraphBuilder graph, long variables) throws GraphFormatException {
    boolean negative = tokens.accept('-');
    long variable = tokens.number("a literal");
    if (variable > variables) {
      throw source.error("variable " + variable + " is not in the range 1 to " + variables);
    } else if (variable == 0) {
      endClause(graph);
      return;
    }
    source.checkSizeAt(source.lineNumber(), 0, graph.edgeCount() + length + 1L);
    if (length == clause.length) {
      clause = Arrays.copyOf(clause, 2 * length);
    }
    clause[length++] = 2 * (int) (variable - 1) + (negative ? 1 : 0);
  }

  /** A clause is a set of literals, and a formula a set of clauses. */
  private void endClause(GraphBuilder graph) throws GraphFormatException {
    Arrays.sort(clause, 0, length);
    int distinct = 0;
    for (int i = 0; i < length; i++) {
      if (distinct == 0 || clause[distinct - 1] != clause[i]) {
        clause[distinct++] = clause[i];
      }
    }
    length = 0;
    if (clauses++ >= announced) {
      // The count is wrong, and the error needs no more than the number of the rest.
      return;
    }
    if (!source.options().multi() && !distinctClauses.add(clause, distinct)) {
      repeated.set((int) clauses - 1);
    } else {
      int vertex = graph.addVertex();
      graph.color(vertex, CnfFormat.CLAUSE);
      for (int i = 0; i < distinct; i++) {
        graph.addEdge(clause[i], vertex);
      }
    }
  }
}
