/** Shows an analysis as HTML, text or JSON. */
@NullMarked
package dev.symtree.cli.experiment.report;

import org.jspecify.annotations.NullMarked;
