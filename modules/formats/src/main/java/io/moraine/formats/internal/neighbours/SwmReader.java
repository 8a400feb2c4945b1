package io.moraine.formats.internal.neighbours;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads ArcGIS's spatial weights matrix. After a line of text come the number of features and a flag, and for each
 * feature its id, its neighbours, their weights and the sum of those.
 */
final class SwmReader {
    private SwmReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Encodings.bytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (in.get() != '\n') {
                // The line ends where the numbers begin.
            }
            String header = new String(in.array(), 0, in.position() - 1, StandardCharsets.UTF_8).strip();
            Matcher named = Pattern.compile("UNIQUEID@([^;]*)").matcher(header);
            String field = named.find() ? named.group(1) : header.split(";", -1)[0];
            var pairs = new PairList.Builder();
            // ArcGIS Pro widens every whole number, the counts too, if the ids have 64 bits.
            boolean wide = header.contains("HASID64@True");
            LongSupplier whole = wide ? in::getLong : in::getInt;
            long features = whole.getAsLong();
            in.get(new byte[wide ? Long.BYTES : Integer.BYTES]);
            for (long f = 0; f < features; f++) {
                feature(in, whole, header.contains("FIXEDWEIGHTS@True"), pairs);
            }
            if (features <= 0 || in.hasRemaining()) {
                throw new BufferUnderflowException();
            }
            return pairs.build(
                            String.valueOf(file.getFileName()),
                            field.matches("(?i)unknown|") ? null : field,
                            PairList.Kind.SPARSE)
                    .asTable(List.of());
        } catch (BufferUnderflowException e) {
            throw new InputException(
                    "Cannot read " + file
                            + ": it is truncated, or not an ArcGIS weights matrix. Its counts do not fit its length.",
                    e);
        }
    }

    /** Reads the links of one feature. If {@code fixed}, the file stores one weight for all its neighbours. */
    private static void feature(ByteBuffer in, LongSupplier whole, boolean fixed, PairList.Builder pairs) {
        int id = pairs.id(Long.toString(whole.getAsLong()));
        long count = whole.getAsLong();
        if (count < 0 || count > in.remaining() / Integer.BYTES) {
            throw new BufferUnderflowException();
        }
        int[] neighbours = new int[(int) count];
        Arrays.setAll(neighbours, k -> pairs.id(Long.toString(whole.getAsLong())));
        double weight = 0;
        for (int k = 0; k < count; k++) {
            weight = fixed && k > 0 ? weight : in.getDouble();
            pairs.add(id, neighbours[k], weight);
        }
        if (count > 0) {
            in.getDouble();
        }
    }
}
