/** Start at {@link dev.symtree.lab.Experiment} or {@link dev.symtree.lab.Drawing}. */
@NullMarked
package dev.symtree.lab;

import org.jspecify.annotations.NullMarked;
