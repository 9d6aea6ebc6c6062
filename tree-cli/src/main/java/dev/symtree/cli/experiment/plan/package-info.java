/** Which runs an experiment consists of. */
@NullMarked
package dev.symtree.cli.experiment.plan;

import org.jspecify.annotations.NullMarked;
