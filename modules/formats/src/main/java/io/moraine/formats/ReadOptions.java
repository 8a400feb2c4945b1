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

/**
 * What a file does not say about itself, for {@link Layers} and {@link WeightsFiles}. Instances are immutable: start
 * from {@link #defaults()}, and use the copy that each method returns.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().encoding("GBK").separator(';').decimalMark(',');
 * SimpleFeatureCollection table = Layers.read(Path.of("income.csv"), options);
 * }</pre>
 *
 * <p>An option that does not apply to the file's format is ignored. Of {@link #coordinates(String, String)},
 * {@link #wkt} and {@link #withoutCoordinates}, the last one called counts.
 */
public final class ReadOptions {
    private final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** {@return the options that take everything from the file, and detect what it does not declare} */
    public static ReadOptions defaults() {
        return new ReadOptions(ReadSettings.NONE);
    }

    ReadSettings settings() {
        return settings;
    }

    /**
     * Sets the encoding of text. By default it is the one that the file declares, or else it is detected.
     *
     * <p>This overrides a shapefile's {@code .cpg} and language byte. A text table or a weights file that has a
     * byte-order mark or is valid UTF-8 is still read as such, so the same options can serve an old shapefile and a new
     * table.
     *
     * @param name the name of a charset or the number of a code page, such as "GBK", "windows-1252" or "936"
     * @return a copy of these options with that change
     * @throws InputException if the encoding is unknown
     */
    public ReadOptions encoding(String name) {
        Objects.requireNonNull(name, "name");
        Charset charset = CodePages.named(name)
                .orElseThrow(
                        () -> new InputException("Unknown encoding '" + name + "'. Try UTF-8, GBK or windows-1252."));
        return new ReadOptions(settings.with(next -> next.encoding = charset));
    }

    /**
     * Declares the coordinate reference system that the coordinates are in, in place of any that the file declares.
     * Nothing is reprojected.
     *
     * @param crs a code such as "EPSG:4326", or well-known text
     * @return a copy of these options with that change
     * @throws InputException if the text is neither a known code nor the well-known text of a system
     */
    public ReadOptions crs(String crs) {
        Objects.requireNonNull(crs, "crs");
        return new ReadOptions(settings.with(next -> next.crs = Crs.parse(crs)));
    }

    /**
     * Chooses a layer of a GeoPackage, a file of a zip archive, or a sheet of a workbook. This is not needed where
     * there is only one.
     *
     * @param name the name of the layer, file or sheet; case matters only between names that differ in nothing else
     * @return a copy of these options with that change
     */
    public ReadOptions layer(String name) {
        Objects.requireNonNull(name, "name");
        return new ReadOptions(settings.with(next -> next.layer = name));
    }

    /**
     * Makes points from two columns of a table. A row in which either value is missing has no geometry.
     *
     * <p>By default, columns with names such as {@code lon} and {@code lat} give points in WGS 84, and ones such as
     * {@code x} and {@code y} give points in an unknown system. Failing those, a column of well-known text is the
     * geometry. For columns with other names than those of longitude and latitude, declare the system with
     * {@link #crs}.
     *
     * @param x the name of the column of eastings or longitudes
     * @param y the name of the column of northings or latitudes
     * @return a copy of these options with that change
     */
    public ReadOptions coordinates(String x, String y) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return coordinates(List.of(x, y));
    }

    /**
     * Leaves a table without geometry, even if it has columns that are named like coordinates or hold well-known text.
     * A file with a geometry of its own keeps it.
     *
     * @return a copy of these options with that change
     */
    public ReadOptions withoutCoordinates() {
        return coordinates(List.of());
    }

    private ReadOptions coordinates(List<String> columns) {
        return new ReadOptions(settings.with(next -> next.coordinates = columns));
    }

    /**
     * Sets the decimal mark of numbers that are stored as text. By default it is inferred for each column, which may be
     * impossible if all its numbers look like "1,234".
     *
     * @param mark {@code '.'} or {@code ','}
     * @return a copy of these options with that change
     * @throws InputException if the mark is any other character
     */
    public ReadOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark must be a point or a comma.");
        }
        return new ReadOptions(settings.with(next -> next.decimalMark = mark));
    }

    /**
     * Takes the geometry of a table from a column of well-known text, which may start with PostGIS's
     * {@code SRID=4326;}. By default, a table without coordinate columns takes it from the first column that holds such
     * text.
     *
     * @param column the name of the column
     * @return a copy of these options with that change
     */
    public ReadOptions wkt(String column) {
        Objects.requireNonNull(column, "column");
        return coordinates(List.of(column));
    }

    /**
     * Sets the character between the cells of a text table. By default it is detected.
     *
     * @param separator the character; a space stands for any run of spaces
     * @return a copy of these options with that change
     * @throws InputException if the character is a double quote, a line end or NUL
     */
    public ReadOptions separator(char separator) {
        if ("\"\r\n\0".indexOf(separator) >= 0) {
            throw new InputException("A quote or a line end cannot be the separator.");
        }
        return new ReadOptions(settings.with(next -> next.separator = separator));
    }

    /**
     * Sets where the header of a text table or a sheet starts. The rows above it are skipped. By default the header is
     * detected, below any titles.
     *
     * @param row the line of the file or the row of the sheet, counted from 1; 0 if the table has no header
     * @return a copy of these options with that change
     * @throws InputException if the row is negative
     */
    public ReadOptions headerRow(int row) {
        if (row < 0) {
            throw new InputException("The header row must not be negative.");
        }
        return new ReadOptions(settings.with(next -> next.headerRow = row));
    }

    /**
     * Sets how many rows the header has. Their labels are joined where one row does not tell the columns apart, as in
     * {@code GDP_2019}. By default the number is detected, or is 1 if {@link #headerRow} is set.
     *
     * @param count the number of rows, not counting empty ones
     * @return a copy of these options with that change
     * @throws InputException if the count is below 1
     */
    public ReadOptions headerRows(int count) {
        if (count < 1) {
            throw new InputException("A header has at least one row.");
        }
        return new ReadOptions(settings.with(next -> next.headerRows = count));
    }

    /**
     * Sets a listener that is told how far reading is, and can cancel it. By default there is none. With a listener,
     * the file is read on one thread rather than on all processors. Not every format reports progress: GAL and GWT
     * files, for instance, do not.
     *
     * @param progress the listener
     * @return a copy of these options with that change
     */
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
