/** The {@code experiment} command: its options, input and progress. */
@NullMarked
package dev.symtree.cli.experiment;

import org.jspecify.annotations.NullMarked;
