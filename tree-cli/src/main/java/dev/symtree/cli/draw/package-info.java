/** The {@code draw} command: what a search explored, as SVG. */
@NullMarked
package dev.symtree.cli.draw;

import org.jspecify.annotations.NullMarked;
