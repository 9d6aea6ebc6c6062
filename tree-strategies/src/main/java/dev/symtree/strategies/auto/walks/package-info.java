/** Monte Carlo searches, in which random walks end in leaves of one colour. */
@NullMarked
package dev.symtree.strategies.auto.walks;

import org.jspecify.annotations.NullMarked;
