package io.moraine.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.CodePages;
import io.moraine.formats.internal.Encodings;
import io.moraine.support.text.Formatting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the header of a DBF file and chooses its encoding: the one that the user gave, else that of the .cpg, else that
 * of the language byte, else a detected one.
 */
final class DbfReader {

    private static final int SYSTEM_CODE_PAGE = 0x57;

    private DbfReader() {}

    static DbfTable read(ShapefilePart dbf, @Nullable String cpg, @Nullable Charset given, List<String> warnings)
            throws IOException {
        byte[] bytes = dbf.readAll();
        if (bytes.length <= DbfTable.DESCRIPTOR) {
            throw dbf.broken("it is truncated, or not a DBF file");
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int rows = header.getInt(4);
        int headerLength = header.getChar(8);
        int recordLength = header.getChar(10);
        if (rows < 0
                || headerLength <= DbfTable.DESCRIPTOR
                || recordLength == 0
                || headerLength + (long) rows * recordLength > bytes.length) {
            throw dbf.broken("it is truncated or damaged: its header promises "
                    + Formatting.count(Integer.toUnsignedLong(rows), "row") + " of "
                    + Formatting.count(recordLength, "byte")
                    + ", and it has " + Formatting.count(bytes.length, "byte"));
        }
        List<DbfTable.Field> fields = new ArrayList<>();
        int offset = 1;
        for (int at = DbfTable.DESCRIPTOR;
                at + DbfTable.DESCRIPTOR <= headerLength && bytes[at] != '\r';
                at += DbfTable.DESCRIPTOR) {
            var field =
                    new DbfTable.Field(at, (char) bytes[at + 11], offset, bytes[at + 16] & 0xFF, bytes[at + 17] & 0xFF);
            if ("CNFDLM".indexOf(field.type()) < 0) {
                throw dbf.broken("field " + (fields.size() + 1) + " has a type that shapefiles do not use");
            }
            fields.add(field);
            offset += field.width();
        }
        if (offset > recordLength) {
            throw dbf.broken("its fields are wider than its rows");
        }
        var undecoded = new DbfTable(dbf, bytes, rows, headerLength, recordLength, fields, ISO_8859_1, false);
        Optional<Charset> declared = cpg == null ? Optional.empty() : CodePages.named(cpg);
        if (given == null && cpg != null && !cpg.isBlank() && declared.isEmpty()) {
            warnings.add("The .cpg beside " + dbf.name + " names no known encoding, and was ignored.");
        }
        Optional<Charset> stated = Optional.ofNullable(given)
                .or(() -> declared)
                .or(() -> CodePages.ofLanguage(bytes[DbfTable.LANGUAGE] & 0xFF));
        Charset charset = charset(undecoded, stated, warnings);
        return new DbfTable(
                dbf,
                bytes,
                rows,
                headerLength,
                recordLength,
                fields,
                charset,
                stated.isEmpty() && !charset.equals(UTF_8));
    }

    private static Charset charset(DbfTable table, Optional<Charset> stated, List<String> warnings) {
        List<byte[]> texts = nonAsciiTexts(table);
        int language = table.bytes()[DbfTable.LANGUAGE] & 0xFF;

        var sample = new ByteArrayOutputStream();

        for (byte[] text : texts) {
            sample.writeBytes(text);
            sample.write('\n');
        }
        if (stated.isEmpty()) {
            List<String> guesses = new ArrayList<>();
            Charset detected = Encodings.detect(sample.toByteArray(), table.file().name, guesses);
            if (language != SYSTEM_CODE_PAGE || !detected.equals(Encodings.WINDOWS_1252)) {
                warnings.addAll(guesses);
            }
            return detected;
        }
        Charset charset = stated.get();
        if (!charset.canEncode() || !Arrays.equals("A1".getBytes(charset), "A1".getBytes(US_ASCII))) {
            throw new InputException(
                    table.file().name + " cannot be in " + charset.name() + ". Give the right {--encoding}.");
        }
        long cut = texts.stream().filter(text -> !Encodings.fits(text, charset)).count();
        if (texts.stream().anyMatch(text -> {
            int at = Encodings.firstInvalidByte(text, charset);
            return at >= 0 && at < text.length - 3;
        })) {
            throw new InputException(table.file().name + " is said to be in " + charset.name()
                    + ", but its text is not. Give the right {--encoding}, such as GBK or windows-1252.");
        }
        if (cut > 0) {
            warnings.add(Formatting.count(cut, "text") + " of " + table.file().name + " cannot be read to the end as "
                    + charset.name() + ". They were cut short, or need another {--encoding}.");
        }
        if (!charset.equals(UTF_8) && sample.size() > 12 && Encodings.fits(sample.toByteArray(), UTF_8)) {
            warnings.add(table.file().name + " was read as " + charset.name()
                    + " but looks like UTF-8. If its text looks wrong, give {--encoding UTF-8}.");
        }
        return charset;
    }

    /** The field names and text cells whose reading depends on the encoding. */
    private static List<byte[]> nonAsciiTexts(DbfTable table) {
        List<byte[]> texts = new ArrayList<>();
        for (DbfTable.Field field : table.fields()) {
            collect(table.bytes(), field.descriptorAt(), 11, texts);
            for (int row = 0; field.type() == 'C' && row < table.rows(); row++) {
                collect(table.bytes(), table.cellAt(row, field), field.width(), texts);
            }
        }
        return texts;
    }

    private static void collect(byte[] bytes, int at, int width, List<byte[]> texts) {
        int end = at + DbfTable.textLength(bytes, at, width);
        for (int k = at; k < end; k++) {
            if (bytes[k] < 0) {
                texts.add(Arrays.copyOfRange(bytes, at, end));
                return;
            }
        }
    }
}
