/** Pictures of what a search explored. */
@NullMarked
package dev.symtree.lab.draw;

import org.jspecify.annotations.NullMarked;
