package io.moraine.plugin.internal;

import io.moraine.analysis.spi.Method;
import io.moraine.analysis.spi.Request;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import io.moraine.weights.spi.Shapes;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A digest of all that a result depends on, so that edited data can never be answered from the cache. */
final class ContentKey {
    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(8192);

    private ContentKey() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    static String of(Method<?> method, Layer layer, Request request) {
        var key = new ContentKey();
        key.add(method.name());
        request.given().forEach((name, given) -> {
            key.add(name);
            key.add(given.values().size());
            for (Object value : given.values()) {
                if (value instanceof Layer table) {
                    key.add(table, request.workers());
                } else {
                    key.add(String.valueOf(value));
                }
            }
        });
        key.add(layer, request.workers());
        key.digest.update(key.buffer.flip());
        return HexFormat.of().formatHex(key.digest.digest());
    }

    private void add(Layer layer, Workers workers) {
        add(layer.name());
        add(layer.crs().wkt());
        add(layer.size());
        add(layer.columns().size());
        for (Column column : layer.columns()) {
            workers.checkCancelled();
            add(column.name());
            add(column.type().getName());
            for (int row = 0; row < layer.size(); row++) {
                if (column.get(row) instanceof Double number) {
                    add(-2);
                    add(Double.doubleToLongBits(number));
                } else {
                    add(column.text(row));
                }
            }
        }
        Shapes shapes = layer.shapes();
        for (int feature = 0; feature <= shapes.size(); feature++) {
            add(shapes.firstPart(feature));
        }
        for (int part = 0; part < shapes.partCount(); part++) {
            add(4L * shapes.firstVertex(part + 1) + shapes.kind(part));
        }
        for (int v = 0; v < shapes.vertexCount(); v++) {
            add(Double.doubleToLongBits(shapes.x(v)));
            add(Double.doubleToLongBits(shapes.y(v)));
        }
    }

    private void add(@Nullable String text) {
        add(text == null ? -1 : text.length());
        for (int k = 0; text != null && k < text.length(); k++) {
            room().putChar(text.charAt(k));
        }
    }

    private void add(long value) {
        room().putLong(value);
    }

    private ByteBuffer room() {
        if (buffer.remaining() < Long.BYTES) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        return buffer;
    }
}
