/** Benchmarks. Each is one command of {@link dev.symtree.bench.Bench}. */
@NullMarked
package dev.symtree.bench;

import org.jspecify.annotations.NullMarked;
