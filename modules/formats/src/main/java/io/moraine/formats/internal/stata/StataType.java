package io.moraine.formats.internal.stata;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;

/** The numeric types, in the order of their codes. Values above the largest of a type are its kinds of "missing". */
enum StataType {
    DOUBLE(8, Math.nextDown(0x1p1023)),
    FLOAT(4, Math.nextDown(0x1p127f)),
    LONG(4, 2_147_483_620),
    INT(2, 32_740),
    BYTE(1, 100);

    static final int FIRST_CODE = 65_526;
    static final int LONGEST_TEXT = 2045;
    static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);

    final int width;
    final double largest;

    StataType(int width, double largest) {
        this.width = width;
        this.largest = largest;
    }

    /** Reads a value, or NaN if it is missing. A float is widened by way of its decimal text, so that 0.1 stays 0.1. */
    double read(ByteBuffer bytes, int at) {
        double value =
                switch (this) {
                    case DOUBLE -> bytes.getDouble(at);
                    case FLOAT -> bytes.getFloat(at);
                    case LONG -> bytes.getInt(at);
                    case INT -> bytes.getShort(at);
                    case BYTE -> bytes.get(at);
                };
        if (!(value <= largest)) {
            return Double.NaN;
        }
        return this == FLOAT && value != Math.rint(value) ? Double.parseDouble(Float.toString((float) value)) : value;
    }
}
