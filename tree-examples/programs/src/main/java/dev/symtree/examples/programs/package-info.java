/** Short programs that use the library. The snippets of the manual are taken from them. */
@NullMarked
package dev.symtree.examples.programs;

import org.jspecify.annotations.NullMarked;
