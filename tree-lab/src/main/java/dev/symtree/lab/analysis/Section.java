package dev.symtree.lab.analysis;

import java.util.List;

/** One part of a report. */
public record Section(
    String title, String method, List<Chart> charts, Table table, List<Check> checks) {}
