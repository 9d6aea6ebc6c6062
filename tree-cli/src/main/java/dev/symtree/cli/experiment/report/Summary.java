package dev.symtree.cli.experiment.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import dev.symtree.cli.Console;
import dev.symtree.cli.Json;
import dev.symtree.cli.experiment.analysis.Analysis;
import dev.symtree.cli.experiment.analysis.Check;
import dev.symtree.cli.experiment.analysis.Fit;
import dev.symtree.cli.experiment.analysis.Section;
import dev.symtree.cli.experiment.analysis.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What an experiment prints when it ends. */
public record Summary(Analysis analysis, int missing, Path results, Path report) {
  /** The tables, and every check that does not agree. */
  public void writeText(Console console) throws IOException {
    for (Section section : analysis.sections()) {
      console.println(section.title());
      writeTable(section.table(), console);
      console.println("");
    }
    for (Check check : analysis.doubts()) {
      console.println(check.status().word() + ": " + check.claim());
      console.println("  " + check.subject() + ": " + check.measured());
    }
    console.println(analysis.conclusion());
    console.println(analysis.runs() + " runs in " + results + ", report in " + report);
  }

  /** The exponents and all checks. */
  public void writeJson(Console console) throws IOException {
    JsonGenerator json = Json.startLine(console.text());
    json.writeNumberField("runs", analysis.runs());
    json.writeNumberField("missing", missing);
    json.writeStringField("results", results.toString());
    json.writeStringField("report", report.toString());
    json.writeArrayFieldStart("fits");
    for (Fit fit : analysis.fits()) {
      json.writeStartObject();
      json.writeStringField("study", fit.study().id());
      json.writeStringField("strategy", fit.strategy());
      json.writeStringField("family", fit.family());
      json.writeNumberField("error", fit.error());
      json.writeNumberField("exponent", fit.exponent().value());
      if (fit.exponent().hasInterval()) {
        json.writeNumberField("low", fit.exponent().low());
        json.writeNumberField("high", fit.exponent().high());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("checks");
    for (Check check : analysis.checks()) {
      json.writeStartObject();
      json.writeStringField("claim", check.claim());
      json.writeStringField("subject", check.subject());
      json.writeStringField("measured", check.measured());
      json.writeStringField("status", check.status().word());
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.endLine(json);
  }

  private static void writeTable(Table table, Console console) throws IOException {
    int[] widths = table.header().stream().mapToInt(String::length).toArray();
    for (List<String> cells : Iterables.concat(table.groups().values())) {
      Arrays.setAll(widths, column -> Math.max(widths[column], cells.get(column).length()));
    }
    console.println(aligned(table.header(), widths, table));
    for (Map.Entry<String, List<List<String>>> group : table.groups().entrySet()) {
      if (!group.getKey().isEmpty()) {
        console.println("  " + group.getKey());
      }
      for (List<String> cells : group.getValue()) {
        console.println(aligned(cells, widths, table));
      }
    }
  }

  private static String aligned(List<String> cells, int[] widths, Table table) {
    StringBuilder line = new StringBuilder("  ");
    for (int column = 0; column < widths.length; column++) {
      line.append("  ")
          .append(
              column < table.textColumns()
                  ? Strings.padEnd(cells.get(column), widths[column], ' ')
                  : Strings.padStart(cells.get(column), widths[column], ' '));
    }
    return line.toString().stripTrailing();
  }
}
