/** The file formats that come with the library. Not part of the API: find them by name. */
@NullMarked
package dev.symtree.graph.io.formats;

import org.jspecify.annotations.NullMarked;
