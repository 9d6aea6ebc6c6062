/** Graph input and output for all commands, and the command {@code convert}. */
@NullMarked
package dev.symtree.cli.io;

import org.jspecify.annotations.NullMarked;
