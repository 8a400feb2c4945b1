package io.moraine.formats.internal.stata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The layout of a .dta file of releases 113 to 119, which are Stata 8 and later. Texts are kept a byte to a character
 * until their encoding is known. A length that the file cannot hold throws {@link BufferUnderflowException}.
 */
final class StataFile {
    static final int LONG_TEXT = 32_768;

    /**
     * The type code of a long string (strL) that holds binary data, which is read as hexadecimal digits as in the other
     * formats.
     */
    private static final int BINARY = 129;

    /** {@code type} is a text's width, {@link #LONG_TEXT}, or a code of {@link StataType}. */
    record Variable(String name, int type, int offset, String format, String labelSet) {}

    final ByteBuffer bytes;
    final int release;
    final List<Variable> variables = new ArrayList<>();
    final Map<String, Map<Integer, String>> labels = new HashMap<>();
    private final Map<List<Long>, String> longTexts = new HashMap<>();
    private final boolean tagged;
    int rows;

    /** Whether any variable has a label other than its name. */
    boolean described;

    private int data;
    private int rowWidth;

    StataFile(byte[] content) {
        bytes = ByteBuffer.wrap(content);
        tagged = content.length > 0 && content[0] == '<';
        release = tagged ? Integer.parseInt(tag("<stata_dta><header><release>").text(3)) : bytes.get();
    }

    boolean isSupported() {
        return tagged ? release >= 117 && release <= 119 : release >= 113 && release <= 115;
    }

    private StataFile tag(String tag) {
        if (tagged && !text(tag.length()).equals(tag)) {
            throw new BufferUnderflowException();
        }
        return this;
    }

    private boolean isNext(String tag) {
        return bytes.remaining() >= tag.length()
                && text(bytes.position(), tag.length()).equals(tag);
    }

    /** Skips some bytes, and returns the position before them. */
    private int skip(long length) {
        if (length < 0 || length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        return bytes.position(bytes.position() + (int) length).position() - (int) length;
    }

    private String text(long width) {
        return text(skip(width), (int) width);
    }

    private String text(int at, int width) {
        int length = 0;
        while (length < width && bytes.get(at + length) != 0) {
            length++;
        }
        return new String(bytes.array(), at, length, ISO_8859_1);
    }

    private long unsigned(int width) {
        return unsigned(skip(width), width);
    }

    private long unsigned(int at, int width) {
        long value = 0;
        for (int k = 0; k < width; k++) {
            value = value << 8
                    | Byte.toUnsignedLong(
                            bytes.get(bytes.order() == ByteOrder.BIG_ENDIAN ? at + k : at + width - 1 - k));
        }
        return value;
    }

    private List<String> texts(String section, long count, int width) {
        tag("<" + section + ">");
        int start = skip(count * width);
        tag("</" + section + ">");
        return IntStream.range(0, (int) count)
                .mapToObj(k -> text(start + k * width, width))
                .toList();
    }

    void parse() {
        boolean little = tagged ? tag("</release><byteorder>").text(3).equals("LSF") : bytes.get(skip(3)) == 2;
        bytes.order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        long count = tag("</byteorder><K>").unsigned(release == 119 ? 4 : 2);
        long declared = tag("</K><N>").unsigned(release < 118 ? 4 : 8);
        skip(tagged ? tag("</N><label>").unsigned(release < 118 ? 1 : 2) : 81);
        skip(tagged ? tag("</label><timestamp>").unsigned(1) : 18);
        tag("</timestamp></header><map>").skip(tagged ? 14 * 8 : 0);
        variables(count);
        characteristics();
        if (rowWidth == 0 || declared < 0 || declared > Integer.MAX_VALUE) {
            throw new BufferUnderflowException();
        }
        rows = (int) declared;
        data = tag("<data>").skip(declared * rowWidth);
        for (tag("</data><strls>"); tagged && isNext("GSO"); ) {
            List<Long> key = List.of(tag("GSO").unsigned(4), unsigned(release == 117 ? 4 : 8));
            boolean binary = unsigned(1) == BINARY;
            long length = unsigned(4);
            int at = skip(length);
            longTexts.put(
                    key,
                    binary ? HexFormat.of().formatHex(bytes.array(), at, at + (int) length) : text(at, (int) length));
        }
        for (tag("</strls><value_labels>"); tagged ? isNext("<lbl>") : bytes.hasRemaining(); tag("</lbl>")) {
            labelSet();
        }
        tag("</value_labels></stata_dta>");
    }

    private void variables(long count) {
        int size = tagged ? 2 : 1;
        int types = tag("</map><variable_types>").skip(count * size);
        int nameWidth = release < 118 ? 33 : 129;
        List<String> names = tag("</variable_types>").texts("varnames", count, nameWidth);
        texts("sortlist", count + 1, release == 119 ? 4 : 2);
        List<String> formats = texts("formats", count, release == 113 ? 12 : release < 118 ? 49 : 57);
        List<String> sets = texts("value_label_names", count, nameWidth);
        List<String> captions = texts("variable_labels", count, release < 118 ? 81 : 321);
        described = IntStream.range(0, names.size())
                .anyMatch(v -> !captions.get(v).isEmpty() && !captions.get(v).equals(names.get(v)));
        for (int v = 0; v < count; v++) {
            int code = (int) unsigned(types + v * size, size);
            int type = !tagged && code > 250 ? StataType.FIRST_CODE + 255 - code : code;
            variables.add(new Variable(names.get(v), type, rowWidth, formats.get(v), sets.get(v)));
            rowWidth = Math.addExact(
                    rowWidth,
                    type >= StataType.FIRST_CODE
                            ? StataType.values()[type - StataType.FIRST_CODE].width
                            : type == LONG_TEXT ? 8 : type);
        }
    }

    private void characteristics() {
        if (tagged) {
            for (tag("<characteristics>"); isNext("<ch>"); tag("</ch>")) {
                skip(tag("<ch>").unsigned(4));
            }
            tag("</characteristics>");
            return;
        }
        for (long kind = 1; kind != 0; ) {
            kind = unsigned(1);
            skip(unsigned(4));
        }
    }

    private void labelSet() {
        tag("<lbl>").skip(4);
        String name = text(release < 118 ? 33 : 129);
        skip(3);
        long count = unsigned(4);
        long length = unsigned(4);
        int offsets = skip(4 * count);
        int values = skip(4 * count);
        int texts = skip(length);
        Map<Integer, String> set = new HashMap<>();
        Map<Integer, String> byOffset = new HashMap<>();
        for (int k = 0; k < count; k++) {
            set.put(
                    bytes.getInt(values + 4 * k),
                    byOffset.computeIfAbsent(
                            bytes.getInt(offsets + 4 * k),
                            offset -> text(texts + offset, (int) Math.min(32_000, length - offset))));
        }
        labels.put(name, set);
    }

    double number(Variable variable, int row) {
        return StataType.values()[variable.type() - StataType.FIRST_CODE].read(
                bytes, data + row * rowWidth + variable.offset());
    }

    String text(Variable variable, int row) {
        int at = data + row * rowWidth + variable.offset();
        if (variable.type() != LONG_TEXT) {
            return text(at, variable.type());
        }
        int first = release == 117 ? 4 : release == 118 ? 2 : 3;
        return longTexts.getOrDefault(List.of(unsigned(at, first), unsigned(at + first, 8 - first)), "");
    }
}
