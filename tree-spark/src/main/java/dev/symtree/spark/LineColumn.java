package dev.symtree.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFiles;
import dev.symtree.graph.io.GraphFormatException;
import dev.symtree.graph.io.GraphReader;
import dev.symtree.graph.io.GraphWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Graphs as lines of graph6, sparse6 or digraph6. */
final class LineColumn implements GraphColumn {
  private static final long serialVersionUID = 1;
  private static final Pattern HEADERS = Pattern.compile("^(>>(graph|sparse|digraph)6<<)");

  /** Opening a reader costs more than a small graph's form, so one reader is fed all rows. */
  private transient @Nullable Feed feed;

  @Override
  public Graph read(Object value) {
    String line = line(value);
    try {
      checkArgument(!line.isEmpty() && line.charAt(0) != '#', "it is blank or a comment");
      checkArgument(line.indexOf('\n') < 0 && line.indexOf('\r') < 0, "it has several lines");
      checkArgument(line.charAt(0) != ';', "an incremental line means nothing on its own");
      checkArgument(Lines.standsAlone(line.charAt(0)), "it must start with ':', '&' or '?' to '~'");
      if (feed == null) {
        feed = new Feed();
      }
      return feed.parse(line);
    } catch (GraphFormatException e) {
      feed = null;
      throw malformed(line, Lines.reason(e, Feed.NAME));
    } catch (IllegalArgumentException e) {
      throw malformed(line, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static IllegalArgumentException malformed(String line, String reason) {
    return new IllegalArgumentException(GraphFunction.quote(line) + " is no graph: " + reason);
  }

  @Override
  public DataType resultType() {
    return DataTypes.StringType;
  }

  @Override
  public Object write(Graph graph, Object original) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      GraphWriter writer = GraphFiles.format(Lines.format(line(original).charAt(0))).writer(bytes);
      writer.write(graph);
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return UTF8String.fromString(bytes.toString(UTF_8).strip());
  }

  @Override
  public String spell(Graph graph, Object original) {
    return line(original);
  }

  private static String line(Object value) {
    String text = (value instanceof byte[] bytes ? new String(bytes, UTF_8) : "" + value).strip();
    return text.startsWith(">") ? HEADERS.matcher(text).replaceFirst("").strip() : text;
  }

  /** A stream that holds one line at a time, with its reader. */
  private static final class Feed extends ByteArrayInputStream {
    static final String NAME = "row";

    /** More than a reader looks at to find the encoding. It must not meet the stream's end. */
    private static final int BLANK_LINES = 4096;

    private final GraphReader reader;

    Feed() throws IOException {
      super("\n".repeat(BLANK_LINES).getBytes(UTF_8));
      reader = Lines.open(this, NAME);
    }

    Graph parse(String line) throws IOException {
      buf = (line + '\n').getBytes(UTF_8);
      pos = 0;
      count = buf.length;
      return reader.next().orElseThrow();
    }
  }
}
