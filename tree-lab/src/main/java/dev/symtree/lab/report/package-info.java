/** Shows an analysis as HTML, text or JSON. */
@NullMarked
package dev.symtree.lab.report;

import org.jspecify.annotations.NullMarked;
