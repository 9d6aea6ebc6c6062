/** Carries out one run. */
@NullMarked
package dev.symtree.cli.experiment.measure;

import org.jspecify.annotations.NullMarked;
