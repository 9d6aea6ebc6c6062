/** The commands that solve one problem for each input: {@code iso}, {@code aut}, {@code canon}. */
@NullMarked
package dev.symtree.cli.solve;

import org.jspecify.annotations.NullMarked;
