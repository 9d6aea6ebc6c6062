package dev.symtree.spark;

/** What the SQL functions ask of a graph. */
enum Question {
  KEY("symtree_key", "The canonical key, which is equal exactly for isomorphic graphs."),
  DIGEST("symtree_digest", "The SHA-256 digest of the canonical key, as 64 hex digits."),
  CANON("symtree_canon", "The graph, canonically labelled."),
  GROUP_ORDER("symtree_group_order", "The exact number of automorphisms, in decimal digits.");

  final String function;
  final String description;

  Question(String function, String description) {
    this.function = function;
    this.description = description;
  }

  boolean needsForm() {
    return this != GROUP_ORDER;
  }

  String signature() {
    return function + (needsForm() ? "(graph, form[, options])" : "(graph[, options])");
  }
}
