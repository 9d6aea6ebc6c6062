/** What only version 1 of the canonical form needs. Only its rules may refer to this package. */
@NullMarked
package dev.symtree.graph.version1;

import org.jspecify.annotations.NullMarked;
