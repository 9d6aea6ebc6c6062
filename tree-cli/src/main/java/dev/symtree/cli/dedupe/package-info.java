/** The command {@code dedupe}. */
@NullMarked
package dev.symtree.cli.dedupe;

import org.jspecify.annotations.NullMarked;
