package dev.symtree.core;

import static dev.symtree.core.Fixtures.binary;
import static dev.symtree.core.Fixtures.leaves;
import static dev.symtree.core.Fixtures.nested;
import static dev.symtree.core.Fixtures.running;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A faulty plugin gets an error that names it, and cannot report a false match. */
class FaultyPluginTest {
  @Test
  void aFalseMatch() {
    assertBlamed(
        request -> request.match(leaves(request.first()).get(0), leaves(request.second()).get(1)),
        "leaves [0, 0] and [0, 1], whose colours differ");
  }

  @Test
  void aMatchOfInnerOrUnexploredNodes() {
    assertBlamed(request -> request.match(0, 0), "node 0 is no leaf");
    assertBlamed(request -> request.match(5, 5), "node 5 was not explored");
  }

  @Test
  void aMatchWithinOneTree() {
    assertBlamed(
        request -> {
          int leaf = leaves(request.first()).get(0);
          return request.match(request.first(), leaf, request.first(), leaf);
        },
        "both leaves of the match are in one tree");
  }

  @Test
  void noAnswerOrThatOfAnotherSearch() {
    assertBlamed(request -> null, "no answer");
    List<Answer> answers = new ArrayList<>();
    Function<IsomorphismRequest, Answer> hoarding =
        request -> {
          answers.add(request.noMatch());
          return answers.get(0);
        };
    Trees.isomorphism(binary(1), binary(2), running(hoarding));
    assertBlamed(hoarding, "no answer made by this request");
  }

  @Test
  void aProbableAnswerFromAnExactStrategy() {
    assertBlamed(IsomorphismRequest::probablyNoMatch, "declares LAS_VEGAS");
  }

  @Test
  void anExceptionOnAnyThreadOrEndlessRecursion() {
    assertBlamed(request -> request.match(List.of(0).get(1), 0), "IndexOutOfBoundsException");
    assertBlamed(FaultyPluginTest::recurse, "StackOverflowError");
    assertBlamed(
        request -> {
          request.first().readInParallel(100_000, (reader, item) -> reader.degree(item / 99_999));
          return request.noMatch();
        },
        "node 1 was not explored");
  }

  @Test
  void aTreeWithAOneChildNode() {
    SearchOptions options = running(request -> request.match(leaves(request.first()).get(0), 0));
    assertThatThrownBy(() -> Trees.isomorphism(nested(List.of(List.of(1), 2)), binary(0), options))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("a node of degree 1");
  }

  @Test
  void equalFingerprintsOfDifferentColoursAreNoMatch() {
    Tree hashed =
        () ->
            new Fixtures.BinaryCursor(0) {
              @Override
              public boolean hasSameColorAs(Cursor other) {
                return false;
              }
            };
    TreeIsomorphism result =
        Trees.isomorphism(hashed, hashed, running(request -> request.match(0, 0)));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.limit()).contains(Limit.PROOF);
  }

  @Test
  void aMatchInReverseOrderIsTurnedRound() {
    SearchOptions reversed =
        running(
            request ->
                request.match(
                    request.second(),
                    request.second().child(0, 1),
                    request.first(),
                    request.first().child(0, 0)));
    Match match =
        Trees.isomorphism(nested(List.of(1, 2)), nested(List.of(2, 1)), reversed)
            .match()
            .orElseThrow();
    assertThat(match.first().path().asList()).containsExactly(0);
    assertThat(match.second().path().asList()).containsExactly(1);
  }

  private static Answer recurse(IsomorphismRequest request) {
    return request.first().isLeaf(0) ? request.noMatch() : recurse(request);
  }

  private static void assertBlamed(Function<IsomorphismRequest, Answer> search, String cause) {
    assertThatThrownBy(() -> Trees.isomorphism(binary(2), binary(2), running(search)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("strategy 'fixture'", cause);
  }
}
