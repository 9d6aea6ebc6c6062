/** The {@code generate} command. */
@NullMarked
package dev.symtree.cli.generate;

import org.jspecify.annotations.NullMarked;
