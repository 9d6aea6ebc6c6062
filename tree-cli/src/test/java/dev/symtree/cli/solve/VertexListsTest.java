package dev.symtree.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.graph.Graph;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VertexListsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0",
    "1, 2147483647",
    "5000, 1",
    "5000, -3",
    "5000, 999998000",
    "5000, 2147483000"
  })
  void writesWhatJacksonWritesOfTheNames(int size, int first) throws IOException {
    Graph graph = Graph.builder(size).numberedFrom(first).build();
    SplittableRandom random = new SplittableRandom(size);
    List<ImmutableIntArray> lists =
        IntStream.range(0, 2000)
            .mapToObj(i -> ImmutableIntArray.copyOf(random.ints(1 + i % 4, 0, size)))
            .toList();
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new VertexLists(graph, json).write(lists);
    }

    List<List<String>> names =
        lists.stream().map(list -> list.stream().mapToObj(graph::name).toList()).toList();
    assertThat(text).hasToString(new ObjectMapper().writeValueAsString(names));
  }
}
