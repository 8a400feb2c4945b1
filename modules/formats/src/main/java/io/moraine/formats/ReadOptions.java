package io.moraine.formats;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.formats.internal.CodePages;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.layer.support.Crs;
import io.moraine.support.Workers;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** What a file does not say about itself. Immutable: each method returns a changed copy. */
public final class ReadOptions {
    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.NONE);
    }

    ReadSettings settings() {
        return settings;
    }

    /** The encoding of text, such as "GBK", "936" or "windows-1252". It overrides what the file declares. */
    public ReadOptions encoding(String name) {
        Objects.requireNonNull(name, "name");
        Charset charset = CodePages.named(name)
                .orElseThrow(
                        () -> new InputException("Unknown encoding '" + name + "'. Try UTF-8, GBK or windows-1252."));
        return new ReadOptions(settings.with(next -> next.encoding = charset));
    }

    /**
     * The system that the coordinates are in, as a code such as "EPSG:4326" or well-known text. Nothing is reprojected.
     */
    public ReadOptions crs(String crs) {
        Objects.requireNonNull(crs, "crs");
        return new ReadOptions(settings.with(next -> next.crs = Crs.parse(crs)));
    }

    /** The layer of a GeoPackage or a zip file, or the sheet of a workbook. */
    public ReadOptions layer(String name) {
        Objects.requireNonNull(name, "name");
        return new ReadOptions(settings.with(next -> next.layer = name));
    }

    /** The columns of a table that hold x (longitude) and y (latitude). */
    public ReadOptions coordinates(String x, String y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return coordinates(List.of(x, y));
    }

    /** Leaves a table without geometry, even if it has columns named like coordinates. */
    public ReadOptions withoutCoordinates() {
        return coordinates(List.of());
    }

    private ReadOptions coordinates(List<String> columns) {
        return new ReadOptions(settings.with(next -> next.coordinates = columns));
    }

    /** The decimal mark of a table, '.' or ',', where its numbers do not show it. */
    public ReadOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark must be a point or a comma.");
        }
        return new ReadOptions(settings.with(next -> next.decimalMark = mark));
    }

    /** The column of a table that holds geometries as well-known text. */
    public ReadOptions wkt(String column) {
        Objects.requireNonNull(column, "column");
        return coordinates(List.of(column));
    }

    /**
     * The character between the cells of a text table, where detection goes wrong. A space stands for any run of them.
     */
    public ReadOptions separator(char separator) {
        if ("\"\r\n\0".indexOf(separator) >= 0) {
            throw new InputException("A quote or a line end cannot be the separator.");
        }
        return new ReadOptions(settings.with(next -> next.separator = separator));
    }

    /** The line of a text table or the row of a sheet, from 1, that names the columns; 0 if none does. */
    public ReadOptions headerRow(int row) {
        if (row < 0) {
            throw new InputException("The header row must not be negative.");
        }
        return new ReadOptions(settings.with(next -> next.headerRow = row));
    }

    /**
     * Says how many rows the header has, where detection goes wrong. Their labels are joined where one row does not
     * tell the columns apart, as in GDP_2019. By default the number is detected, or is 1 after {@link #headerRow}.
     *
     * @param count the number of rows, not counting empty ones
     * @return the changed options
     * @throws InputException if the count is below 1
     */
    public ReadOptions headerRows(int count) {
        if (count < 1) {
            throw new InputException("A header has at least one row.");
        }
        return new ReadOptions(settings.with(next -> next.headerRows = count));
    }

    public ReadOptions progress(Progress progress) {
        Objects.requireNonNull(progress, "progress");
        return new ReadOptions(settings.with(next -> next.workers = new Workers(1, progress)));
    }

    /** {@return the options that differ from the defaults, for a log} The form may change between releases. */
    @Override
    public String toString() {
        var text = new StringJoiner(", ", "ReadOptions[", "]");
        if (settings.encoding() != null) {
            text.add("encoding=" + settings.encoding().name());
        }
        if (settings.crs() != null) {
            text.add("crs=" + settings.crs().name());
        }
        if (settings.layer() != null) {
            text.add("layer=" + settings.layer());
        }
        List<String> columns = settings.coordinates();
        if (columns != null) {
            text.add(
                    switch (columns.size()) {
                        case 0 -> "withoutCoordinates";
                        case 1 -> "wkt=" + columns.get(0);
                        default -> "coordinates=" + columns;
                    });
        }
        if (settings.decimalMark() != 0) {
            text.add("decimalMark='" + settings.decimalMark() + "'");
        }
        if (settings.separator() != 0) {
            text.add("separator='" + (settings.separator() == '\t' ? "\\t" : settings.separator()) + "'");
        }
        if (settings.headerRow() >= 0) {
            text.add("headerRow=" + settings.headerRow());
        }
        if (settings.headerRows() > 0) {
            text.add("headerRows=" + settings.headerRows());
        }
        if (!settings.workers().progress().equals(Progress.NONE)) {
            text.add("progress");
        }
        return text.toString();
    }
}
