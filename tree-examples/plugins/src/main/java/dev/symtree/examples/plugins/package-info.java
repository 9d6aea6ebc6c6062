/** Plugins as a third party would write them. They compile against tree-core alone. */
@NullMarked
package dev.symtree.examples.plugins;

import org.jspecify.annotations.NullMarked;
