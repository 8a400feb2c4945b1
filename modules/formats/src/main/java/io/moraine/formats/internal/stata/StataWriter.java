package io.moraine.formats.internal.stata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.TimeType;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.text.Formatting;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the attributes of a layer in release 118, which Stata 14 and later read. */
final class StataWriter {
    private static final int MOST_VARIABLES = 32_767;
    private static final String RESERVED =
            "_all|_b|byte|_coef|_cons|double|float|if|in|int|long|_n|_N|_pi|_pred|_rc|_skip|str\\d+|strL|using|with";

    /** How a column is stored. {@code value} is null for text. */
    private record Variable(Column column, int type, String format, @Nullable IntToDoubleFunction value) {
        int width() {
            return value == null ? type : StataType.values()[type - StataType.FIRST_CODE].width;
        }
    }

    private final Layer layer;
    private final OutputStream out;
    private final List<Long> map = new ArrayList<>(List.of(0L));
    private final Set<String> lostInfinities = new LinkedHashSet<>();
    private long position;

    private StataWriter(Layer layer, OutputStream out) {
        this.layer = layer;
        this.out = out;
    }

    static WriteReport write(Layer layer, Path file) throws IOException {
        return write(layer, layer.columns().stream().map(Column::name).toList(), file);
    }

    /** Refuses too many fields, or too long a text. */
    static void check(Layer layer) {
        requireRoom(layer);
        layer.columns().forEach(new StataWriter(layer, OutputStream.nullOutputStream())::variable);
    }

    private static void requireRoom(Layer layer) {
        if (layer.columns().size() > MOST_VARIABLES) {
            throw new InputException("A Stata file holds at most " + Formatting.count(MOST_VARIABLES, "variable")
                    + ". Write a .csv instead.");
        }
    }

    /** Writes a layer with a label for each variable. */
    static WriteReport write(Layer layer, List<String> labels, Path file) throws IOException {
        requireRoom(layer);
        if (layer.columns().isEmpty()) {
            throw new InputException("A Stata file needs a variable, and " + layer.name() + " has no fields.");
        }
        var names = new UniqueNames(name -> name.length() <= 32);
        Map<String, String> renamed = new LinkedHashMap<>();
        List<String> stored = layer.columns().stream()
                .map(column -> {
                    String legal = column.name().replaceAll("[^\\p{L}0-9_]", "_");
                    String name = names.claim(
                            legal.matches("\\d.*||" + RESERVED)
                                    ? "_" + legal + (legal.startsWith("_") ? "_" : "")
                                    : legal);
                    if (!name.equals(column.name())) {
                        renamed.put(column.name(), name);
                    }
                    return name;
                })
                .toList();
        StataWriter writer;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            writer = new StataWriter(layer, out);
            writer.sections(stored, labels);
        }
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            ByteBuffer offsets = ByteBuffer.allocate(14 * 8).order(ByteOrder.LITTLE_ENDIAN);
            writer.map.forEach(offsets::putLong);
            out.seek(writer.map.get(1) + "<map>".length());
            out.write(offsets.array());
        }
        List<String> warnings = new ArrayList<>(UniqueNames.warnings(
                "Stata allows only letters, digits and underscores in a name, and 32 of them, so some were changed",
                renamed));
        if (!writer.lostInfinities.isEmpty()) {
            warnings.add("Stata has no infinity, so those values of " + String.join(", ", writer.lostInfinities)
                    + " were written as missing.");
        }
        return new WriteReport(renamed, warnings);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Variable variable(Column column) {
        TimeType times = TimeType.of(column, layer.size());
        if (times == TimeType.DATES || times == TimeType.LOCAL) {
            ChronoUnit unit = times == TimeType.DATES ? ChronoUnit.DAYS : ChronoUnit.MILLIS;
            return new Variable(
                    column,
                    StataType.FIRST_CODE,
                    times == TimeType.DATES ? "%td" : "%tc",
                    row -> column.get(row) == null
                            ? Double.NaN
                            : (double) unit.between(StataType.EPOCH, TimeType.parse(String.valueOf(column.text(row)))));
        }
        int whole = StataType.FIRST_CODE + StataType.LONG.ordinal();
        if (column.type() == Boolean.class) {
            return new Variable(
                    column,
                    whole,
                    "%8.0g",
                    row -> column.get(row) instanceof Boolean flag ? (flag ? 1 : 0) : Double.NaN);
        }
        boolean integers = column.type() == Long.class || column.type() == Integer.class;
        double largest = IntStream.range(0, integers ? layer.size() : 0)
                .mapToDouble(column::number)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        // A double holds whole numbers exactly only up to 2^53, so longer ids are written as text.
        if (column.isNumeric() && largest < 0x1p53) {
            return new Variable(
                    column,
                    integers && largest <= StataType.LONG.largest ? whole : StataType.FIRST_CODE,
                    integers ? "%16.0g" : "%10.0g",
                    column::number);
        }
        int width = IntStream.range(0, layer.size())
                .map(row -> bytes(column.text(row)).length)
                .max()
                .orElse(0);
        if (width > StataType.LONGEST_TEXT) {
            throw new InputException("Field " + column.name() + " has a text of " + Formatting.count(width, "byte")
                    + ", and Moraine writes at most " + Formatting.count(StataType.LONGEST_TEXT)
                    + " to a Stata file. Write a .csv or .gpkg instead.");
        }
        return new Variable(column, Math.max(1, width), "%" + Math.max(9, width) + "s", null);
    }

    private static byte[] bytes(@Nullable String text) {
        return Objects.requireNonNullElse(text, "").getBytes(UTF_8);
    }

    private void put(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Every buffer here is freshly allocated.
    private void put(ByteBuffer buffer) throws IOException {
        put(buffer.array());
    }

    private void open(String tag) throws IOException {
        map.add(position);
        put(bytes("<" + tag + ">"));
    }

    private void section(String tag, ByteBuffer content) throws IOException {
        open(tag);
        put(content);
        put(bytes("</" + tag + ">"));
    }

    private static ByteBuffer padded(List<String> texts, int width) {
        ByteBuffer all = buffer(texts.size() * width);
        IntStream.range(0, texts.size()).forEach(k -> all.put(k * width, bytes(texts.get(k))));
        return all;
    }

    private void sections(List<String> names, List<String> labels) throws IOException {
        List<Variable> variables = layer.columns().stream().map(this::variable).toList();
        int count = variables.size();
        put(bytes("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>"));
        put(buffer(2).putShort((short) count));
        put(bytes("</K><N>"));
        put(buffer(8).putLong(layer.size()));
        put(bytes("</N><label>\0\0</label><timestamp>\0</timestamp></header>"));
        section("map", buffer(14 * 8));
        ByteBuffer types = buffer(2 * count);
        variables.forEach(variable -> types.putShort((short) variable.type()));
        section("variable_types", types);
        section("varnames", padded(names, 129));
        section("sortlist", buffer(2 * (count + 1)));
        section("formats", padded(variables.stream().map(Variable::format).toList(), 57));
        section("value_label_names", buffer(129 * count));
        section(
                "variable_labels",
                padded(
                        labels.stream()
                                .map(label -> label.length() > 80 ? "" : label)
                                .toList(),
                        321));
        section("characteristics", buffer(0));
        open("data");
        for (int row = 0; row < layer.size(); row++) {
            for (Variable variable : variables) {
                put(cell(variable, row));
            }
        }
        put(bytes("</data>"));
        section("strls", buffer(0));
        section("value_labels", buffer(0));
        open("/stata_dta");
        map.add(position);
    }

    private ByteBuffer cell(Variable variable, int row) {
        ByteBuffer cell = buffer(variable.width());
        IntToDoubleFunction values = variable.value();
        if (values == null) {
            return cell.put(bytes(variable.column().text(row)));
        }
        double value = values.applyAsDouble(row);
        if (Math.abs(value) > StataType.DOUBLE.largest) {
            lostInfinities.add(variable.column().name());
        }
        boolean missing = !(Math.abs(value) <= StataType.DOUBLE.largest);
        return variable.type() == StataType.FIRST_CODE
                ? cell.putDouble(missing ? 0x1p1023 : value)
                : cell.putInt((int) (missing ? StataType.LONG.largest + 1 : value));
    }
}
