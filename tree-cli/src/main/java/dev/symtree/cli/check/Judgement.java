package dev.symtree.cli.check;

import dev.symtree.core.check.Report;
import java.util.List;

/**
 * How a plugin of any kind fared under one rule.
 *
 * @param detail the counterexample, or what was tried
 */
record Judgement(String rule, boolean passed, String detail) {
  static List<Judgement> of(Report report) {
    return report.results().stream()
        .map(result -> new Judgement(result.rule(), result.passed(), result.detail()))
        .toList();
  }
}
