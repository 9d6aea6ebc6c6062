/** Which runs an experiment consists of. */
@NullMarked
package dev.symtree.lab.plan;

import org.jspecify.annotations.NullMarked;
