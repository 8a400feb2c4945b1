package io.moraine.formats.internal.shapefile;

import io.moraine.formats.internal.Decimals;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.NumberText;
import java.math.BigDecimal;
import java.sql.Date;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A field of a DBF file. Blanks and asterisks are null, and a decimal comma is a decimal point. */
record DbfColumn(@Override String name, DbfTable table, DbfTable.Field field) implements Column {

    @Override
    public Class<?> type() {
        return switch (field.type()) {
            case 'N', 'F' ->
                field.decimals() > 0 || field.type() == 'F' || field.width() > 20
                        ? Double.class
                        : field.width() < 10 ? Integer.class : Long.class;
            case 'L' -> Boolean.class;
            case 'D' -> Date.class;
            default -> String.class;
        };
    }

    @Override
    public String originalName() {
        return table.name(field);
    }

    private String cell(int row) {
        return table.text(table.cellAt(row, field), field.width());
    }

    @Override
    public @Nullable Object get(int row) {
        Class<?> type = type();
        if (isNumeric()) {
            double value = number(row);
            if (type == Double.class
                    || value != Math.rint(value)
                    || Math.abs(value) > (type == Long.class ? 9e18 : 2e9)) {
                return Double.isNaN(value) ? null : value;
            }
            return type == Integer.class
                    ? (Object) (int) value
                    : (Object) new BigDecimal(cell(row).strip().replace(',', '.')).longValue();
        }
        String cell = cell(row);
        if (cell.isEmpty()) {
            return null;
        }
        if (type == Boolean.class) {
            return "TtYy".contains(cell.strip()) ? Boolean.TRUE : "FfNn".contains(cell.strip()) ? Boolean.FALSE : null;
        }
        return type == String.class ? cell : date(cell.strip(), row);
    }

    private @Nullable Object date(String cell, int row) {
        try {
            return cell.matches("[0*]+") ? null : Date.valueOf(LocalDate.parse(cell, DateTimeFormatter.BASIC_ISO_DATE));
        } catch (DateTimeParseException e) {
            throw table.file()
                    .broken("field " + name + " has '" + cell + "' in row " + (row + 1) + ", which is not a date");
        }
    }

    @Override
    public double number(int row) {
        if (field.type() != 'N' && field.type() != 'F') {
            return Double.NaN;
        }
        byte[] bytes = table.bytes();
        int at = table.cellAt(row, field);
        int end = at + field.width();
        while (at < end && bytes[at] == ' ') {
            at++;
        }
        char[] cell = new char[end - at];
        for (int k = 0; k < cell.length; k++) {
            cell[k] = (char) bytes[at + k];
        }
        double plain = Decimals.parse(cell, 0, cell.length);
        return Double.isNaN(plain) && cell.length > 0 ? parse(row) : plain;
    }

    private double parse(int row) {
        String cell = cell(row).strip().replace(',', '.');
        if (NumberText.isPlain(cell)) {
            return Double.parseDouble(cell);
        }
        if (cell.matches("(?i)[-+]?(inf(inity)?|1\\.#INF.*)")) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (cell.matches("\\*+|\\?|-?1\\.#(QNAN|IND).*|-nan") || NumberText.isMissing(cell)) {
            return Double.NaN;
        }
        throw table.file()
                .broken("field " + name + " has '" + cell + "' in row " + (row + 1) + ", which is not a number");
    }
}
