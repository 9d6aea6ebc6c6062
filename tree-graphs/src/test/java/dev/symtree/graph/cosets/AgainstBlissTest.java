package dev.symtree.graph.cosets;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Group orders and equality of forms against the program {@code bliss}. */
@EnabledIfSystemProperty(named = "symtree.peers", matches = "true")
class AgainstBlissTest {
  private static final Pattern ORDER = Pattern.compile("\\|Aut\\|:\\s+(\\d+)\\n");

  private record Answer(BigInteger order, List<String> form) {}

  @TempDir private Path folder;

  @Test
  void agreesOnSamplesAndTheirTwists() {
    Samples.forSeeds(
        1200,
        seed -> {
          int cells = 3 + (int) (seed / Samples.KINDS % 14);
          Node one = new Node(Samples.of(seed, cells));
          Node other = new Node(Samples.of(seed, cells, 1).shuffle(new SplittableRandom(seed)));
          if (one.applies() && other.applies()) {
            Answer first = ask(one.sample);
            Answer second = ask(other.sample);
            Solution solution = one.solve();
            Solution twisted = other.solve();
            assertThat(one.checkedOrder(solution)).isEqualTo(first.order);
            assertThat(other.checkedOrder(twisted)).isEqualTo(second.order);
            assertThat(one.form(solution.order()).equals(other.form(twisted.order())))
                .isEqualTo(first.form.equals(second.form));
          }
        });
  }

  private Answer ask(Sample sample) {
    try {
      Path input = Files.writeString(folder.resolve("input"), dimacs(sample));
      Path form = folder.resolve("form");
      Process bliss =
          new ProcessBuilder("bliss", "-directed", "-can", "-ocan=" + form, input.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(bliss.getInputStream().readAllBytes(), US_ASCII);
      assertThat(bliss.onExit().join().exitValue()).as(output).isZero();
      Matcher order = ORDER.matcher(output);
      assertThat(order.find()).as(output).isTrue();
      return new Answer(
          new BigInteger(order.group(1)), Files.readAllLines(form).stream().sorted().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An arc with a value above 1 gets a vertex half-way, coloured with that value. */
  private static String dimacs(Sample sample) {
    StringBuilder colors = new StringBuilder();
    StringBuilder arcs = new StringBuilder();
    int vertices = sample.size();
    for (int from = 0; from < sample.size(); from++) {
      colors.append("n " + (from + 1) + " " + (Sample.VALUES + 1 + sample.colors.get(from)) + "\n");
      for (int to : sample.rows.get(from).keySet()) {
        if (sample.value(from, to) == 1) {
          arcs.append("e " + (from + 1) + " " + (to + 1) + "\n");
        } else if (sample.value(from, to) > 1) {
          colors.append("n " + ++vertices + " " + sample.value(from, to) + "\n");
          arcs.append("e " + (from + 1) + " " + vertices + "\n");
          arcs.append("e " + vertices + " " + (to + 1) + "\n");
        }
      }
    }
    return "p edge " + vertices + " " + arcs.toString().lines().count() + "\n" + colors + arcs;
  }
}
