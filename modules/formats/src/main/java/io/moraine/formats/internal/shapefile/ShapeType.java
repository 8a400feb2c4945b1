package io.moraine.formats.internal.shapefile;

import java.util.List;

/** A shape type: a base of point, line, polygon or multipoint, plus 10 with Z or 20 with M alone. */
record ShapeType(int code) {
    static final int NULL = 0;
    static final int POINT = 1;
    static final int LINE = 3;
    static final int POLYGON = 5;
    static final int MULTIPOINT = 8;

    int base() {
        return code % 10;
    }

    boolean hasZ() {
        return code / 10 == 1;
    }

    /** Whether records may have measures: the M types do, and in the Z types they are optional. */
    boolean mayHaveM() {
        return code > 10;
    }

    boolean isSupported() {
        return code == NULL
                || (code > 0
                        && code < 30
                        && List.of(POINT, LINE, POLYGON, MULTIPOINT).contains(base()));
    }
}
