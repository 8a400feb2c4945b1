package io.moraine.formats.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import io.moraine.layer.support.Column;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain Java values as JSON. A number that is not finite becomes null. */
public final class JsonValues {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** JSON text that is passed on unread: an object, an array, or a number that a double cannot hold. */
    public record Raw(String json) {
        @Override
        public String toString() {
            return json;
        }
    }

    private JsonValues() {}

    /** Returns indented JSON, in ASCII so that no terminal or pipe can garble it. */
    public static String pretty(Map<String, @Nullable Object> map) throws IOException {
        return ascii(map, new DefaultPrettyPrinter());
    }

    /** Returns JSON on one line, in ASCII so that no terminal or pipe can garble it. */
    public static String line(Map<String, @Nullable Object> map) throws IOException {
        return ascii(map, null);
    }

    private static String ascii(Map<String, @Nullable Object> map, @Nullable PrettyPrinter layout) throws IOException {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out.setPrettyPrinter(layout).setHighestNonEscapedChar(126), map);
        }
        return text.toString();
    }

    public static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(String.valueOf(entry.getKey()));
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(out, element);
            }
            out.writeEndArray();
        } else if (value instanceof Raw raw) {
            out.writeRawValue(raw.json());
        } else if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            out.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(Column.spell(value));
        }
    }
}
