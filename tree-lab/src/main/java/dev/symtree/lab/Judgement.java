package dev.symtree.lab;

import dev.symtree.core.check.Report;
import java.util.List;

/**
 * How a plugin of any kind fared under one rule.
 *
 * @param rule the rule's name
 * @param passed whether the plugin keeps it
 * @param detail the counterexample, or what was tried
 */
public record Judgement(String rule, boolean passed, String detail) {
  /** The results of a check of a strategy or a tree generator. */
  public static List<Judgement> of(Report report) {
    return report.results().stream()
        .map(result -> new Judgement(result.rule(), result.passed(), result.detail()))
        .toList();
  }
}
