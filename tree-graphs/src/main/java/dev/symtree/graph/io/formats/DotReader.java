package dev.symtree.graph.io.formats;

import static java.util.Objects.requireNonNull;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.graphper.parser.grammar.DOTParser;

/** Parses DOT with the grammar of graph-support, one graph at a time. */
final class DotReader implements GraphReader {
  private final GraphSource source;
  private final DOTParser parser = new DOTParser(null);
  private final BaseErrorListener stopAtFirstError =
      new BaseErrorListener() {
        @Override
        public void syntaxError(
            Recognizer<?, ?> recognizer,
            Object symbol,
            int line,
            int column,
            String message,
            RecognitionException cause) {
          String reason = Tokens.printable(message.substring(0, Math.min(message.length(), 160)));
          throw new UncheckedIOException(
              source.errorAt(Math.min(line, source.lineNumber()), "malformed DOT: " + reason));
        }
      };

  DotReader(GraphSource source) {
    this.source = source;
  }

  @Override
  public Optional<Graph> next() throws IOException {
    try {
      if (parser.getTokenStream() == null) {
        start();
      }
      if (parser.getCurrentToken().getType() == Token.EOF) {
        return Optional.empty();
      }
      return Optional.of(new DotInterpreter(source, parser.graph()).run());
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (StackOverflowError e) {
      throw source.error("the subgraphs are nested too deeply for this thread's stack");
    }
  }

  private void start() throws IOException {
    GraphvizLexer lexer =
        new GraphvizLexer(CharStreams.fromReader(new SourceText(source, line -> line)));
    lexer.removeErrorListeners();
    lexer.addErrorListener(stopAtFirstError);
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    tokens.fill();
    // The parser recurses, so the limit is checked before it runs.
    int depth = 0;
    for (Token token : tokens.getTokens()) {
      depth += token.getType() == DOTParser.LB ? 1 : token.getType() == DOTParser.RB ? -1 : 0;
      source.checkNestingAt(token.getLine(), depth);
    }
    parser.setTokenStream(tokens);
    parser.removeErrorListeners();
    parser.addErrorListener(stopAtFirstError);
  }
}
