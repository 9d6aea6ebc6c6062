/** The exact search in which two sets of nodes go down level by level until they share a leaf. */
@NullMarked
package dev.symtree.strategies.auto.meeting;

import org.jspecify.annotations.NullMarked;
