/** Trees in JSON. */
@NullMarked
package dev.symtree.lab.trees;

import org.jspecify.annotations.NullMarked;
