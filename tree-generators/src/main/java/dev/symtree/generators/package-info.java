/**
 * The adversary of the deterministic lower bound. The tree families of this module are plugins; get
 * one with {@link dev.symtree.core.Trees#generate}.
 */
@NullMarked
package dev.symtree.generators;

import org.jspecify.annotations.NullMarked;
