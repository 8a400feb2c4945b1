package io.moraine.analysis.internal.sample;

import io.moraine.layer.support.Layer;

/** Reads a field as a number for each row, with NaN where it is missing. */
public interface FieldReader {
    /** Reads a field of the layer. Rows that the filter left out are NaN, whatever they hold. */
    double[] read(String field);

    /** Reads a field of another table. */
    double[] read(Layer table, String field);
}
