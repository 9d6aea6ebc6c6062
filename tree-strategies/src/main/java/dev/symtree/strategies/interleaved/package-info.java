/** An exact search in which the two trees take turns to branch. */
@NullMarked
package dev.symtree.strategies.interleaved;

import org.jspecify.annotations.NullMarked;
