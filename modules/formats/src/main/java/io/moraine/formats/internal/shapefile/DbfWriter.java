package io.moraine.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.CodePages;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a DBF file. Cells that were read from a DBF file are copied unchanged, and its encoding is kept if it can hold
 * the new text.
 */
final class DbfWriter {
    private static final int LONGEST_NAME = 10;
    private static final int LARGEST_RECORD = 65_535;
    private static final int MOST_FIELDS = 2046;

    private final Layer layer;
    private final @Nullable DbfTable original;
    private final Charset charset;
    private final List<DbfField> fields;
    private final int recordLength;
    private final UniqueNames names;
    private final String[] stored;

    /** Refuses attributes that a DBF file cannot hold. */
    DbfWriter(Layer layer) {
        this.layer = layer;
        original = layer.origin().details() instanceof DbfTable table
                        && (table.guessed()
                                || CodePages.portable(table.charset()).isPresent())
                        && canHold(table.charset(), layer)
                ? table
                : null;
        charset = original == null ? UTF_8 : original.charset();
        fields = layer.columns().stream()
                .map(column -> DbfField.of(column, layer.size(), charset))
                .toList();
        recordLength = 1 + fields.stream().mapToInt(DbfField::width).sum();
        if (fields.size() > MOST_FIELDS
                || recordLength > LARGEST_RECORD
                || (long) recordLength * layer.size() > Integer.MAX_VALUE - LARGEST_RECORD - 16) {
            throw new InputException(
                    "The attributes are too many for a shapefile, whose table holds 2,046 fields and 2 GB. Write a .gpkg instead.");
        }
        Predicate<String> fits = name -> name.getBytes(charset).length <= LONGEST_NAME;
        names = new UniqueNames(fits);
        stored = new String[fields.size()];
        // Names that fit go first, so that a shortened name never displaces one.
        IntStream.range(0, stored.length)
                .boxed()
                .sorted(Comparator.comparing(
                        f -> !fits.test(layer.columns().get(f).name())))
                .forEach(f -> stored[f] = names.claim(
                        layer.columns().get(f).name(), layer.columns().get(f).shortName()));
    }

    private static boolean canHold(Charset charset, Layer layer) {
        CharsetEncoder encoder = charset.newEncoder();
        return charset.equals(UTF_8)
                || layer.columns().stream()
                        .allMatch(column -> (column.source() instanceof DbfColumn source
                                        && source.table().charset().equals(charset))
                                || (encoder.canEncode(column.name())
                                        && (column.isNumeric()
                                                || column.labelWidth() > 0
                                                || IntStream.range(0, layer.size())
                                                        .allMatch(row ->
                                                                encoder.canEncode(String.valueOf(column.text(row)))))));
    }

    /**
     * Returns the content of the .cpg file; empty if the encoding was only guessed, since a .cpg would state it as a
     * fact.
     */
    Optional<String> cpg() {
        return original != null && original.guessed() ? Optional.empty() : CodePages.portable(charset);
    }

    /** Returns the language byte of the source file, unless it contradicts the encoding that is written. */
    private byte language() {
        byte own = original == null ? 0 : original.bytes()[DbfTable.LANGUAGE];
        return CodePages.ofLanguage(own & 0xFF)
                        .filter(stated -> !stated.equals(charset))
                        .isPresent()
                ? 0
                : own;
    }

    WriteReport changes() {
        List<String> warnings = new ArrayList<>(
                names.warnings("Shapefile field names must be unique in 10 bytes, so some were changed"));
        if (original == null && layer.origin().details() instanceof DbfTable table) {
            warnings.add("The output is in UTF-8, because " + table.charset().name()
                    + (canHold(table.charset(), layer)
                            ? " has no name that other programs know."
                            : " cannot hold the added text."));
        }
        return new WriteReport(names.changed(), warnings);
    }

    /** The writing of another file, which one thread does first while the others start on the DBF file. */
    @FunctionalInterface
    interface SideTask {
        void write() throws IOException;
    }

    void write(Path file, Workers workers, SideTask sideTask) throws IOException {
        ByteBuffer header = header();
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            put(out, header, 0);
            int grain = Math.max(1, (1 << 18) / recordLength);
            workers.forEach("Writing", Math.max(1, layer.size()), grain, (from, to) -> {
                try {
                    if (from == 0) {
                        sideTask.write();
                    }
                    put(out, records(from, Math.min(to, layer.size())), header.limit() + (long) from * recordLength);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            put(out, ByteBuffer.wrap(new byte[] {0x1A}), header.limit() + (long) layer.size() * recordLength);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void put(FileChannel out, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes, position + bytes.position());
        }
    }

    private ByteBuffer header() {
        ByteBuffer header = ByteBuffer.allocate(DbfTable.DESCRIPTOR * (fields.size() + 1) + 1)
                .order(ByteOrder.LITTLE_ENDIAN);
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        header.put(new byte[] {
                    3, (byte) (today.getYear() - 1900), (byte) today.getMonthValue(), (byte) today.getDayOfMonth()
                })
                .putInt(layer.size())
                .putShort((short) header.limit())
                .putShort((short) recordLength);
        header.put(DbfTable.LANGUAGE, language());
        for (int f = 0; f < fields.size(); f++) {
            int at = DbfTable.DESCRIPTOR * (f + 1);
            header.put(at, stored[f].getBytes(charset))
                    .put(at + 11, (byte) fields.get(f).type())
                    .put(at + 16, (byte) fields.get(f).width())
                    .put(at + 17, (byte) fields.get(f).decimals());
        }
        return header.put(header.limit() - 1, (byte) '\r').clear();
    }

    private ByteBuffer records(int from, int to) {
        byte[] records = new byte[(to - from) * recordLength];
        Arrays.fill(records, (byte) ' ');
        int offset = 1;
        for (DbfField field : fields) {
            for (int row = from; row < to; row++) {
                field.encoder().put(row, records, (row - from) * recordLength + offset);
            }
            offset += field.width();
        }
        return ByteBuffer.wrap(records);
    }
}
