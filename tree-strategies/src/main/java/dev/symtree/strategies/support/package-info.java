/** What several strategies share: walks, path invariants, seen leaves and quotient trees. */
@NullMarked
package dev.symtree.strategies.support;

import org.jspecify.annotations.NullMarked;
