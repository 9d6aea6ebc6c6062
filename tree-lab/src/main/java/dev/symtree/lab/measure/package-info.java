/** Carries out one run. */
@NullMarked
package dev.symtree.lab.measure;

import org.jspecify.annotations.NullMarked;
