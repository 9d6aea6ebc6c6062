package dev.symtree.lab.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;

/** Writes one JSON object as a line. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private Json() {}

  static JsonGenerator startLine(Writer target) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(target);
    json.writeStartObject();
    return json;
  }

  /** The target stays open. */
  static void endLine(JsonGenerator json) throws IOException {
    try (json) {
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
