package io.moraine.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.ReadSettings;
import io.moraine.formats.support.FileNames;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile or a DBF table alone. Rows marked as deleted are left out. */
final class ShapefileReader {
    private static final Set<String> PARTS = Set.of("shp", "shx", "dbf", "prj", "cpg");

    /** Marks a table that was read from a DBF file without its shapes. */
    private record TableAlone(@Override Charset charset) implements Layer.Details {
        @Override
        public List<String> omitted() {
            return List.of("its shapes");
        }
    }

    private ShapefileReader() {}

    static Layer read(Path file, ReadSettings settings) throws IOException {
        Map<String, ShapefilePart> members = new HashMap<>();
        String name = FileNames.stem(file);
        Map<String, Path> parts = FileNames.siblings(file);
        parts.put(FileNames.extension(file), file);
        for (Map.Entry<String, Path> part : parts.entrySet()) {
            if (PARTS.contains(part.getKey())) {
                var member = new ShapefilePart(part.getValue());
                members.put(
                        part.getKey(),
                        settings.temporary()
                                ? new ShapefilePart(
                                        String.valueOf(part.getValue().getFileName()), member.readAll())
                                : member);
            }
        }
        List<String> warnings = new ArrayList<>();
        ShapefilePart shp = FileNames.extension(file).equals("dbf") ? null : members.get("shp");
        ShpGeometries geometries = shp == null ? null : ShpReader.read(shp, members.get("shx"), settings.workers());
        ShapefilePart dbf = members.get("dbf");
        DbfTable table =
                dbf == null ? null : DbfReader.read(dbf, text(members.get("cpg")), settings.encoding(), warnings);
        int size = geometries != null
                ? geometries.shapes().size()
                : Objects.requireNonNull(table).rows();
        if (table == null) {
            warnings.add(file + " has no .dbf beside it, and so no attributes.");
        } else if (table.rows() != size) {
            throw new InputException("Cannot read " + file + ": it has " + Formatting.count(size, "shape")
                    + " but its .dbf has " + Formatting.count(table.rows(), "row")
                    + ". The files do not belong together, or one is truncated.");
        }
        String prj = text(members.get("prj"));
        Crs crs = prj == null || prj.isBlank() || shp == null ? Crs.UNKNOWN : Crs.ofPrj(prj);
        if (crs.wkt() != null && !crs.isWellFormed()) {
            warnings.add(
                    "The .prj of " + file + " is not well-known text, so the CRS is unknown. Name it with {--crs}.");
        }
        List<Column> columns = table == null ? List.of() : table.columns(warnings);
        Layer.Details details =
                shp == null && table != null && members.containsKey("shp") ? new TableAlone(table.charset()) : table;
        var layer = new Layer(new Layer.Origin(name, warnings, details), size, columns, geometries, crs, null);
        return table == null
                ? layer
                : layer.select(IntStream.range(0, size).filter(table::isLive).toArray());
    }

    private static @Nullable String text(@Nullable ShapefilePart member) throws IOException {
        if (member == null) {
            return null;
        }
        byte[] bytes = member.readAll();
        return new String(bytes, Encodings.fits(bytes, UTF_8) ? UTF_8 : ISO_8859_1);
    }
}
