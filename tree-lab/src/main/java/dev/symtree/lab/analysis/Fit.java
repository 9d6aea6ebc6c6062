package dev.symtree.lab.analysis;

import dev.symtree.lab.plan.Contender;
import dev.symtree.lab.plan.Study;
import org.jspecify.annotations.Nullable;

/**
 * How a contender's mean cost grows on a family.
 *
 * @param exponent null if the growth is exponential
 * @param doubling if it is, the vertices that double the cost
 */
public record Fit(
    Study study,
    Contender contender,
    String family,
    double error,
    @Nullable Estimate exponent,
    double doubling) {}
