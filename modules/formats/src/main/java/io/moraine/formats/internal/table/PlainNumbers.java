package io.moraine.formats.internal.table;

import io.moraine.formats.internal.Decimals;
import io.moraine.layer.support.NumberText;
import io.moraine.support.Workers;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A fast path for a column of numbers as programs write them, read in one pass. It accepts only unambiguous cells, for
 * which {@link TableReader}'s full analysis would give the same result.
 *
 * @param whole whether no cell has a point or an exponent
 */
record PlainNumbers(double[] values, boolean whole) {
    private static final int EXACT_DIGITS = 15;
    private static final int GRAIN = 16_384;
    private static final int FIRST = 100;

    private enum Form {
        WHOLE,
        /** A number such as 1.234, whose point might separate thousands. */
        AMBIGUOUS,
        DECIMAL,
        OTHER
    }

    static Optional<PlainNumbers> of(List<Row> rows, int column, Workers workers) {
        // Most text columns show in their first rows, so try those before allocating an array for all.
        if (read(rows, column, 0, Math.min(FIRST, rows.size()), new double[FIRST])
                .contains(Form.OTHER)) {
            return Optional.empty();
        }
        double[] values = new double[rows.size()];
        Set<Form> forms = EnumSet.noneOf(Form.class);
        workers.map("Reading", values.length, GRAIN, (from, to) -> read(rows, column, from, to, values))
                .forEach(forms::addAll);
        boolean whole = forms.equals(Set.of(Form.WHOLE));
        return whole
                        || (!forms.contains(Form.OTHER)
                                && forms.contains(Form.DECIMAL)
                                && !mayBeCodes(values, rows, column))
                ? Optional.of(new PlainNumbers(values, whole))
                : Optional.empty();
    }

    /**
     * Parses some rows into {@code values} and returns the forms that it met. It stops at a cell that is neither a
     * plain number nor missing.
     */
    private static Set<Form> read(List<Row> rows, int column, int from, int to, double[] values) {
        Set<Form> forms = EnumSet.noneOf(Form.class);
        for (int row = from; row < to; row++) {
            String cell = rows.get(row).cell(column);
            Form form = form(cell);
            if (form != Form.OTHER) {
                forms.add(form);
                double plain = Decimals.parse(cell.toCharArray(), 0, cell.length());
                values[row] = Double.isNaN(plain) ? Double.parseDouble(cell) : plain;
            } else if (NumberText.isMissing(cell)) {
                values[row] = Double.NaN;
            } else {
                return EnumSet.of(Form.OTHER);
            }
        }
        return forms;
    }

    private static Form form(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int point = endOfDigits(cell, start);
        int digits = point - start;
        if (digits == 0
                || digits > EXACT_DIGITS
                || cell.length() > 60
                || (digits > 1 && cell.charAt(start) == '0')
                || cell.equals("-0")) {
            return Form.OTHER;
        }
        if (point == cell.length()) {
            return Form.WHOLE;
        }
        int end = cell.charAt(point) == '.' ? endOfDigits(cell, point + 1) : point;
        if (end == point + 1 || (end < cell.length() && !NumberText.isPlain(cell))) {
            return Form.OTHER;
        }
        return end == point || (end == point + 4 && digits <= 3 && cell.charAt(start) != '0')
                ? Form.AMBIGUOUS
                : Form.DECIMAL;
    }

    private static int endOfDigits(String cell, int from) {
        int end = from;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /**
     * Whether the column may hold codes such as 1.1 and 1.10: two cells are the same number in different spellings, and
     * no cell is repeated.
     */
    private static boolean mayBeCodes(double[] values, List<Row> rows, int column) {
        int[] slots = new int[Integer.highestOneBit(values.length) * 4];
        boolean hasTwoSpellings = false;
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                continue;
            }
            int slot = (int) ((Double.doubleToRawLongBits(values[row] + 0.0) * 0x9E3779B97F4A7C15L) >>> 33)
                    & (slots.length - 1);
            while (slots[slot] != 0 && values[slots[slot] - 1] != values[row]) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] != 0
                    && rows.get(slots[slot] - 1)
                            .cell(column)
                            .equals(rows.get(row).cell(column))) {
                return false;
            }
            hasTwoSpellings |= slots[slot] != 0;
            slots[slot] = row + 1;
        }
        return hasTwoSpellings;
    }
}
