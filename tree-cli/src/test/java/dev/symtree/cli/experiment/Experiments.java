package dev.symtree.cli.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import dev.symtree.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs the command, and reads what it wrote without the product's reader. */
final class Experiments {
  private Experiments() {}

  /** {@code words} are split at spaces, and {@code more} are not. */
  static List<String> arguments(Path out, String words, Object... more) {
    List<String> all = new ArrayList<>(List.of("experiment", "--out", out.toString()));
    all.addAll(List.of(words.split(" ")));
    Arrays.stream(more).map(Object::toString).forEach(all::add);
    return all;
  }

  static Cli.Result run(Path out, String words, Object... more) {
    return Cli.run(arguments(out, words, more).toArray());
  }

  static Path csv(Path out) {
    return out.resolve("results.csv");
  }

  static List<Map<String, String>> rows(Path out) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(csv(out)), format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  static List<Map<String, String>> untimedRows(Path out) throws IOException {
    List<Map<String, String>> rows = rows(out);
    rows.forEach(row -> row.remove("seconds"));
    return rows;
  }

  static List<JsonNode> list(Cli.Result result, String field) {
    return Streams.stream(result.json().get(field)).toList();
  }

  /** Each check as "status: claim". */
  static List<String> checks(Cli.Result result) {
    return list(result, "checks").stream()
        .map(check -> check.get("status").asText() + ": " + check.get("claim").asText())
        .toList();
  }
}
