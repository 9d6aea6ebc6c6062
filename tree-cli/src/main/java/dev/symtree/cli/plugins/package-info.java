/** The {@code plugins} command. */
@NullMarked
package dev.symtree.cli.plugins;

import org.jspecify.annotations.NullMarked;
