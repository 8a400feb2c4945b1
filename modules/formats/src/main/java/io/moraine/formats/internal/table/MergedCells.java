package io.moraine.formats.internal.table;

/** A range of a sheet that shows the value of its first cell. Lines count from 1 and columns from 0, both inclusive. */
record MergedCells(long firstLine, long lastLine, int firstColumn, int lastColumn) {
    boolean covers(long line, int column) {
        return line >= firstLine && line <= lastLine && column >= firstColumn && column <= lastColumn;
    }
}
