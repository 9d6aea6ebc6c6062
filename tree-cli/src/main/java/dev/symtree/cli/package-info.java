/**
 * The frame of the command line: start-up, streams, errors and the options that commands share. To
 * add a command, implement {@link dev.symtree.cli.Subcommand} and list it in {@code Commands}.
 */
@NullMarked
package dev.symtree.cli;

import org.jspecify.annotations.NullMarked;
