package dev.symtree.lab.trees;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Tree;
import dev.symtree.core.Trees;
import dev.symtree.core.Verdict;
import dev.symtree.core.check.Axiom;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeJsonTest {
  private static final String HEADER = "{\"format\":\"symtree-tree\",\"version\":1,\n\"root\":";

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rigid-binary:height=0",
        "irregular:leaves=300,classes=3,shuffle=2",
        "star:leaves=1000",
        "caterpillar:depth=100000,shuffle=1"
      })
  void writingAndReadingKeepsTheTree(String spec) throws IOException {
    Tree tree = Trees.generate(spec, Plugins.installed());
    String json = write(tree);
    Tree copy = read(json);
    assertThat(write(copy).equals(json)).isTrue();
    assertThat(Axiom.violation(tree, copy)).isEmpty();
    SearchOptions options = SearchOptions.defaults().withStrategy("dfs");
    assertThat(Trees.isomorphism(tree, copy, options).verdict()).isEqualTo(Verdict.ISOMORPHIC);
    assertThat(warnings).isEmpty();
  }

  @Test
  void shortAndLongFormsAreOneTree() throws IOException {
    Tree brief = read(HEADER + "[[7,\"red\"],\"007\"]}");
    Tree full =
        read(
            """
            {"root": {"children": [{"children": [{"color": 7.0}, {"color": "red", "children": []}],
                                    "invariant": 0, "note": [1]},
                                   {"color": "007", "note": {}}]},
             "version": 1.0, "format": "symtree-tree"}
            """);
    assertThat(write(full)).isEqualTo(write(brief)).containsOnlyOnce("\"7\"");
    assertThat(warnings).containsExactly("t.json: ignoring the key \"note\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1,[2]]}                      | t.json:2:11: this node has one child
          [1,[]]}                       | t.json:2:11: this node has neither children
          {"color":1,"children":[1,2]}} | t.json:2:8: only a leaf has
          {"children":3}}               | t.json:2:20: "children" must be an array
          [1,null]}                     | t.json:2:11: a colour must be a string or a whole number
          [1,2.5]}                      | t.json:2:11: a colour must be a string or a whole number
          {"color":1,"invariant":"x"}}  | t.json:2:31: an invariant must be a whole number
          {"color":1,"color":2}}        | t.json:2:26: Duplicate field
          [1,2]}{}                      | t.json:2:14: more follows the tree
          [1,[2,                        | t.json:2:14: the file ends in the middle
          """)
  void badInputNamesPlaceAndCause(String root, String message) {
    assertThatThrownBy(() -> read(HEADER + root))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void headerIsRequiredAndVersioned() {
    assertThatThrownBy(() -> read("[1,2]")).hasMessageContaining("is a JSON object with the keys");
    assertThatThrownBy(() -> read("{\"root\":1}")).hasMessageEndingWith("lacks format, version");
    assertThatThrownBy(() -> read(HEADER.replace('1', '2') + "1}"))
        .hasMessageEndingWith("the version is '2', but only 1 is known");
  }

  @Test
  void everyTruncationIsAnError() {
    String json = HEADER + "[{\"invariant\":12,\"children\":[\"a\",10]},\"b\"]}";
    for (int length = 2; length < json.length(); length++) {
      String start = json.substring(0, length);
      assertThatThrownBy(() -> read(start), start).hasMessageMatching("t.json:\\d+:\\d+: .*");
    }
  }

  private Tree read(String json) throws IOException {
    return TreeJsonReader.read(
        new ByteArrayInputStream(json.getBytes(UTF_8)), "t.json", warnings::add);
  }

  private static String write(Tree tree) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TreeJson.write(tree, out);
    return out.toString(UTF_8);
  }
}
