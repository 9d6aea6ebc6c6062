/** The command that plans runs, measures them in parallel and reports on them. */
@NullMarked
package dev.symtree.cli.experiment;

import org.jspecify.annotations.NullMarked;
