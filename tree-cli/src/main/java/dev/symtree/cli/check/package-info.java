/** The {@code check} command. */
@NullMarked
package dev.symtree.cli.check;

import org.jspecify.annotations.NullMarked;
