/** The CSV file with one row for each run. */
@NullMarked
package dev.symtree.lab.results;

import org.jspecify.annotations.NullMarked;
