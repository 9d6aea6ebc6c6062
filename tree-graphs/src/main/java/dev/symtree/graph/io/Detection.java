package dev.symtree.graph.io;

import dev.symtree.graph.io.GraphFormat.Likeness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the format of an input from its content and its name together. */
final class Detection {
  private Detection() {}

  static GraphFormat detect(GraphSource source, String fileName) throws IOException {
    List<GraphFormat> formats = source.options().plugins().all(GraphFormat.class);
    GraphFormat byName = byExtension(formats, fileName);
    // Asking the expected format first spares most runs from loading all the others' parsers.
    if (byName != null && byName.recognize(source.preview()) == Likeness.CERTAIN) {
      return byName;
    }
    refuseBinary(source.preview());
    List<GraphFormat> best = new ArrayList<>();
    int bestScore = 0;
    for (GraphFormat format : formats) {
      Likeness likeness = format.recognize(source.preview());
      if (likeness == Likeness.CERTAIN) {
        return format;
      }
      // The extension outweighs a mere possibility, but not a likely shape.
      int score = likeness == Likeness.LIKELY ? 4 : likeness == Likeness.POSSIBLE ? 1 : 0;
      score += format.equals(byName) ? 2 : 0;
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(format);
      }
    }
    if (bestScore > 0 && best.size() == 1) {
      return best.get(0);
    }
    String names = String.join(", ", best.stream().map(GraphFormat::name).toList());
    String cause = bestScore == 0 ? "this is in no known format" : "this fits several formats";
    throw source.error(cause + "; choose one with --format: " + names);
  }

  static @Nullable GraphFormat byExtension(List<GraphFormat> formats, String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    for (GraphFormat format : formats) {
      for (String extension : format.extensions()) {
        if (name.endsWith("." + extension)) {
          return format;
        }
      }
    }
    return null;
  }

  private static void refuseBinary(GraphSource start) throws IOException {
    for (int lines = 0; lines < 4 && start.nextLine(); lines++) {
      if (start.line().indexOf(0) >= 0) {
        throw start.error("this is not a text file; unpack it or export it as text");
      }
    }
  }
}
