/** The {@code draw} command: its options, input and output. */
@NullMarked
package dev.symtree.cli.draw;

import org.jspecify.annotations.NullMarked;
