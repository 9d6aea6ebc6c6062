package dev.symtree.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.symtree.core.Limit;
import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PieceTest {
  /** Twelve lines with nine graphs, of which three are incremental. */
  private static final String UNTIDY =
      "\ufeff>>graph6<<Bw\r\n# Bg\r\n:Bd\n;o\n\n;o\r  Bg \r&BP_\n \n>>sparse6<<:Bd\n;o\r\nDQc\r\n";

  private static final Configuration HADOOP = new Configuration();

  @TempDir Path folder;

  @Test
  void piecesOfAnyLengthHoldEachGraphOnce() throws IOException {
    List<Graph> whole = read(cut(UNTIDY, 1000).get(0));
    assertThat(whole).hasSize(9);
    for (int length = 1; length < UNTIDY.length(); length++) {
      List<Graph> graphs = new ArrayList<>();
      for (Piece piece : cut(UNTIDY, length)) {
        graphs.addAll(read(piece));
      }
      assertThat(graphs).as("pieces of %s bytes", length).isEqualTo(whole);
    }
  }

  @Test
  void aFaultHasItsLineInTheWholeFile() throws IOException {
    for (int length = 1; length < UNTIDY.length(); length++) {
      List<String> faults = new ArrayList<>();
      for (Piece piece : cut(UNTIDY + "DQ\nBw\n", length)) {
        GraphFormatException fault =
            catchThrowableOfType(GraphFormatException.class, () -> read(piece));
        if (fault != null) {
          faults.add(InputFault.malformed(piece, fault).describe(HADOOP));
        }
      }
      assertThat(faults).singleElement().asString().startsWith("in.g6:13: graph6 needs 2 char");
    }
  }

  @Test
  void anUndecidedGraphHasItsNumberInTheWholeFile() throws IOException {
    int number = 0;
    for (Piece piece : cut(UNTIDY, 7)) {
      for (int ordinal = 0; ordinal < read(piece).size(); ordinal++) {
        assertThat(InputFault.undecided(piece, ordinal, Limit.TIME).describe(HADOOP))
            .startsWith("undecided at in.g6:" + ++number + ": the time budget");
      }
    }
    assertThat(number).isEqualTo(9);
  }

  private List<Piece> cut(String text, int length) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    var file = new org.apache.hadoop.fs.Path(Files.write(folder.resolve("in.g6"), bytes).toUri());
    List<Piece> pieces = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += length) {
      long end = start + length < bytes.length ? start + length : Piece.FILE_END;
      pieces.add(new Piece(pieces.size(), file, "in.g6", start, end));
    }
    return pieces;
  }

  private static List<Graph> read(Piece piece) throws IOException {
    try (GraphInput input = Lines.open(piece.open(HADOOP), piece.name())) {
      return input.readAll();
    }
  }
}
