package dev.symtree.cli.experiment.analysis;

import dev.symtree.cli.experiment.plan.Study;

/** The exponent with which a strategy's mean cost grows on a family. */
public record Fit(Study study, String strategy, String family, double error, Estimate exponent) {}
