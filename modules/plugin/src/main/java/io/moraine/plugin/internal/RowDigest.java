package io.moraine.plugin.internal;

import io.moraine.layer.support.Column;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Computes the SHA-256 digest of a feature's values and geometry. Not thread-safe. */
final class RowDigest {
    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(8192);
    private final CoordinateSequenceFilter vertices = new CoordinateSequenceFilter() {
        @Override
        public void filter(CoordinateSequence sequence, int i) {
            if (i == 0) {
                add(sequence.size());
            }
            add(Double.doubleToLongBits(sequence.getX(i)));
            add(Double.doubleToLongBits(sequence.getY(i)));
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return false;
        }
    };

    RowDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    ByteBuffer of(Object[] values) {
        for (Object value : values) {
            if (value instanceof Geometry geometry) {
                add(geometry);
            } else if (value instanceof Double number) {
                add(-2);
                add(Double.doubleToLongBits(number));
            } else {
                add(Column.spell(value));
            }
        }
        return finish();
    }

    private void add(Geometry geometry) {
        add(-3 - geometry.getDimension());
        if (geometry instanceof GeometryCollection parts) {
            add(parts.getNumGeometries());
            IntStream.range(0, parts.getNumGeometries()).forEach(k -> add(parts.getGeometryN(k)));
        } else {
            geometry.apply(vertices);
        }
    }

    void add(@Nullable String text) {
        add(text == null ? -1 : text.length());
        for (int k = 0; text != null && k < text.length(); k++) {
            room().putChar(text.charAt(k));
        }
    }

    void add(long value) {
        room().putLong(value);
    }

    private ByteBuffer room() {
        if (buffer.remaining() < Long.BYTES) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        return buffer;
    }

    /** Returns the digest of all that was added, and resets for the next. */
    ByteBuffer finish() {
        digest.update(buffer.flip());
        buffer.clear();
        return ByteBuffer.wrap(digest.digest());
    }
}
