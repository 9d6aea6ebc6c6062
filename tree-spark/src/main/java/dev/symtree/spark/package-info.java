/**
 * symtree on Apache Spark: {@link dev.symtree.spark.SymtreeExtensions} registers the SQL functions,
 * and {@link dev.symtree.spark.Dedupe} is the job for {@code spark-submit}.
 */
@NullMarked
package dev.symtree.spark;

import org.jspecify.annotations.NullMarked;
