package dev.symtree.graph.io;

import dev.symtree.core.Plugin;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A file format for graphs. Register an implementation as a service, and {@link GraphFiles} and the
 * command line find it by its name, by its extensions and by a file's content.
 */
public interface GraphFormat extends Plugin {
  /** How much the start of a file looks like a format. */
  enum Likeness {
    /** Nothing speaks for the format. It is still tried if the extension is right. */
    NONE,
    /** The text could be in this format, as it could be in others. */
    POSSIBLE,
    /** The text has the shape of this format, which counts for more than its extension. */
    LIKELY,
    /** The text carries this format's signature. */
    CERTAIN
  }

  /** The file name extensions of this format, in lower case and without the dot. */
  List<String> extensions();

  /** Judges the {@linkplain GraphSource#preview() start of a file}. By default it says nothing. */
  default Likeness recognize(GraphSource start) throws IOException {
    return Likeness.NONE;
  }

  /** Returns a reader of the graphs in a source. */
  GraphReader reader(GraphSource source);

  /** Returns a writer to a stream, which the caller buffers and closes. */
  GraphWriter writer(OutputStream out);
}
