package dev.symtree.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every mutated file ends in graphs or a located error. For a long run: -Dfuzz.rounds=300000. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
  private static final ReadOptions SMALL = Texts.PLAIN.withMaxVertices(5000).withMaxEdges(50_000);
  private static final List<ReadOptions> OPTIONS =
      List.of(
          SMALL,
          SMALL.withDirected(true).withMulti(true),
          SMALL.withEdgeLabel("3").withVertexColor("color"),
          SMALL.withBipartite(true),
          SMALL.withUndirected(true).withEdgeLabel("weight,label").withEndColumns("2", "1"),
          SMALL.withHeader(true),
          SMALL.withHeader(false).withDelimiter(';'));
  private static final List<String> SNIPPETS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          ":",
          "\"",
          "\\",
          "-",
          "0",
          "1",
          "-1",
          "~",
          "~~",
          "#",
          "%",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "&",
          "\0",
          "\u00ff",
          "2147483647",
          "2147483648",
          "1e999",
          "99999999999999999999",
          "\n;",
          "n=",
          "f=[",
          "$",
          "g",
          "p edge 3 1\n",
          "subgraph s{",
          "<!--",
          "<!DOCTYPE a [",
          "<![CDATA[",
          "<graph>",
          "&#",
          "symtree-1 ",
          "\n\n",
          "3 2\n",
          "(",
          "{'",
          "*Arcs\n",
          "% bip unweighted\n",
          "\"\"");

  /** A TU collection is several files, which {@link TuTest} mutates. */
  static Stream<String> formats() {
    return Texts.formats().stream().filter(name -> !name.equals("tu"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void endsInGraphsOrALocatedError(String format) throws IOException {
    Random random = new Random(format.hashCode());
    List<String> seeds = seeds(format, random);
    int errors = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutate(seeds.get(random.nextInt(seeds.size())), random);
      ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
      try {
        Texts.read(
            "f", text.getBytes(ISO_8859_1), round % 4 == 0 ? options : options.withFormat(format));
      } catch (GraphFormatException e) {
        assertThat(e.getMessage()).startsWith("f:" + e.line() + ": ").doesNotContain("\n", "\0");
        assertThat(e.line()).as(text).isBetween(1L, text.lines().count() + 1);
        errors++;
      } catch (RuntimeException | IOException e) {
        throw new AssertionError("round " + round + " on " + text, e);
      }
    }
    assertThat(errors).isBetween(1, ROUNDS - 1);
  }

  /** What our writer writes, and what other people write. */
  private static List<String> seeds(String format, Random random) throws IOException {
    List<String> seeds = new ArrayList<>();
    for (Sample sample : Sample.readable()) {
      if (sample.format().equals(format)) {
        seeds.add(sample.text());
      }
    }
    for (int left = Texts.READ_ONLY.contains(format) ? 0 : 12; left > 0; ) {
      try {
        String text = Texts.write(format, RandomGraphs.nextFor(format, random));
        left -= text.length() < 1500 && seeds.add(text) ? 1 : 0;
      } catch (UnwritableGraphException expected) {
        // The next graph may fit.
      }
    }
    return seeds;
  }

  static String mutate(String seed, Random random) {
    StringBuilder text = new StringBuilder(new String(seed.getBytes(UTF_8), ISO_8859_1));
    for (int left = 1 + random.nextInt(4); left > 0; left--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 3 -> text.replace(from, to, String.valueOf((char) random.nextInt(256)));
        default -> text.replace(from, to, SNIPPETS.get(random.nextInt(SNIPPETS.size())));
      }
    }
    return text.toString();
  }
}
