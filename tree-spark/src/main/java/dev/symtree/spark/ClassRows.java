package dev.symtree.spark;

import dev.symtree.graph.CanonicalKey;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** Writes classes as rows of Parquet, in the same pass as their graphs. */
final class ClassRows extends WriteSupport<Entry> {
  /** A writer holds a whole row group in memory. */
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** What is asked for. Keys come only with sizes. */
  record Columns(boolean sizes, boolean keys) implements Serializable {}

  private final Census census;
  private final boolean keys;
  private final MessageType schema;
  private @Nullable RecordConsumer consumer;

  private ClassRows(Census census, boolean keys) {
    this.census = census;
    this.keys = keys;
    schema =
        MessageTypeParser.parseMessageType(
            "message class { required binary graph (STRING); required int64 size;"
                + " required binary input (STRING); required int64 number;"
                + (keys ? " required binary key (STRING); }" : " }"));
  }

  static ParquetWriter<Entry> open(Path file, Columns columns, Census census, Configuration hadoop)
      throws IOException {
    return new Builder(
            HadoopOutputFile.fromPath(file, hadoop), new ClassRows(census, columns.keys()))
        .withConf(hadoop)
        .withCompressionCodec(CompressionCodecName.SNAPPY)
        .withRowGroupSize(ROW_GROUP_BYTES)
        .build();
  }

  @Override
  @SuppressWarnings("deprecation") // It is deprecated, but still abstract.
  public WriteContext init(Configuration hadoop) {
    return new WriteContext(schema, Map.of("symtree.layout", "1"));
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  @Override
  public void write(Entry entry) {
    RecordConsumer row = Objects.requireNonNull(consumer);
    row.startMessage();
    put(row, 0, Binary.fromReusedByteArray(entry.lineBytes, entry.lineStart, entry.lineLength));
    put(row, 1, entry.size);
    put(row, 2, Binary.fromString(census.file(entry.position)));
    put(row, 3, census.numberInFile(entry.position));
    if (keys) {
      put(row, 4, Binary.fromString(CanonicalKey.fromBytes(entry.key()).toString()));
    }
    row.endMessage();
  }

  private void put(RecordConsumer row, int column, Binary text) {
    row.startField(schema.getFieldName(column), column);
    row.addBinary(text);
    row.endField(schema.getFieldName(column), column);
  }

  private void put(RecordConsumer row, int column, long number) {
    row.startField(schema.getFieldName(column), column);
    row.addLong(number);
    row.endField(schema.getFieldName(column), column);
  }

  private static final class Builder extends ParquetWriter.Builder<Entry, Builder> {
    private final ClassRows rows;

    Builder(OutputFile file, ClassRows rows) {
      super(file);
      this.rows = rows;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // It is deprecated, but still abstract.
    protected WriteSupport<Entry> getWriteSupport(Configuration hadoop) {
      return rows;
    }
  }
}
