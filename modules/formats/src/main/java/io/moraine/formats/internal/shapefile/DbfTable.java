package io.moraine.formats.internal.shapefile;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import java.nio.charset.Charset;
import java.util.List;

/**
 * The bytes of a DBF file, whose cells are parsed on demand.
 *
 * @param guessed whether {@code charset} was detected, because nothing declared it
 */
record DbfTable(
        ShapefilePart file,
        byte[] bytes,
        int rows,
        int headerLength,
        int recordLength,
        List<Field> fields,
        @Override Charset charset,
        boolean guessed)
        implements Layer.Details {
    static final int DESCRIPTOR = 32;
    static final int LANGUAGE = 29;

    /** A field whose descriptor is at {@code descriptorAt} and whose cells are {@code offset} into each record. */
    record Field(int descriptorAt, char type, int offset, int width, int decimals) {}

    int cellAt(int row, Field field) {
        return headerLength + row * recordLength + field.offset();
    }

    boolean isLive(int row) {
        return bytes[headerLength + row * recordLength] != '*';
    }

    /** The length of some bytes up to the first NUL, without trailing spaces. */
    static int textLength(byte[] bytes, int at, int width) {
        int length = 0;
        while (length < width && bytes[at + length] != 0) {
            length++;
        }
        while (length > 0 && bytes[at + length - 1] == ' ') {
            length--;
        }
        return length;
    }

    String name(Field field) {
        return text(field.descriptorAt(), 11);
    }

    String text(int at, int width) {
        return new String(bytes, at, textLength(bytes, at, width), charset);
    }

    List<Column> columns(List<String> warnings) {
        var names = new UniqueNames();
        List<Column> columns = fields.stream()
                .<Column>map(
                        field -> new DbfColumn(names.claim(name(field).isEmpty() ? "FIELD" : name(field)), this, field))
                .toList();
        warnings.addAll(names.warnings(file.name + " has duplicate field names, so the later ones were renamed"));
        return columns;
    }
}
