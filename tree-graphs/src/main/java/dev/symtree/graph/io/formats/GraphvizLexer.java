package dev.symtree.graph.io.formats;

import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.IntStream;
import org.antlr.v4.runtime.Token;
import org.graphper.parser.grammar.DOTLexer;

/**
 * The library's lexer, with names and strings as Graphviz reads them. Left alone, it would apply
 * Java's escapes, and refuse {@code "\N"}, {@code "a" + "b"}, Japanese and the names TR and TD.
 */
final class GraphvizLexer extends DOTLexer {
  private static final Map<String, Integer> KEYWORDS =
      Map.of(
          "strict",
          STRICT,
          "graph",
          GRAPH,
          "digraph",
          DIGRAPH,
          "node",
          NODE,
          "edge",
          EDGE,
          "subgraph",
          SUBGRAPH);

  GraphvizLexer(CharStream input) {
    super(input);
  }

  /** Makes blanks and comments tokens too, so that each token starts in {@link #nextToken}. */
  @Override
  public void skip() {
    setChannel(HIDDEN);
  }

  @Override
  public Token nextToken() {
    int first = _input.LA(1);
    if (first != '"' && !isLetter(first)) {
      return super.nextToken();
    }
    CommonToken token = new CommonToken(STRING);
    token.setLine(getLine());
    token.setText(first == '"' ? readStrings(token) : readName());
    if (first != '"') {
      token.setType(KEYWORDS.getOrDefault(token.getText().toLowerCase(Locale.ROOT), ID));
    }
    return token;
  }

  private static boolean isLetter(int character) {
    return character == '_' || character >= 0x80 || Character.isLetter(character);
  }

  private String readName() {
    StringBuilder name = new StringBuilder();
    while (isLetter(_input.LA(1)) || Character.isDigit(_input.LA(1))) {
      name.appendCodePoint(take());
    }
    return name.toString();
  }

  /** Reads quoted strings that are joined by plus signs, and returns their value. */
  private String readStrings(Token token) {
    StringBuilder value = new StringBuilder();
    do {
      take();
      for (int character = take(); character != '"'; character = take()) {
        if (character == IntStream.EOF) {
          getErrorListenerDispatch()
              .syntaxError(this, token, token.getLine(), 0, "a string is not closed", null);
          return "";
        }
        int escaped = character == '\\' && "\"\\\n".indexOf(_input.LA(1)) >= 0 ? take() : 0;
        if (escaped == 0) {
          value.appendCodePoint(character);
        } else {
          value.append(escaped == '"' ? "\"" : escaped == '\\' ? "\\\\" : "");
        }
      }
    } while (skipBlanksBefore('+') && take() == '+' && skipBlanksBefore('"'));
    return value.toString();
  }

  private boolean skipBlanksBefore(char expected) {
    while (Character.isWhitespace(_input.LA(1))) {
      take();
    }
    return _input.LA(1) == expected;
  }

  private int take() {
    int character = _input.LA(1);
    if (character != IntStream.EOF) {
      getInterpreter().consume(_input);
    }
    return character;
  }
}
