/** The tree families. They are reached by name, through {@link dev.symtree.core.Plugins}. */
@NullMarked
package dev.symtree.generators.family;

import org.jspecify.annotations.NullMarked;
