package io.moraine.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Archives;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.spi.FileNames;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads a shapefile, a zipped shapefile or a DBF table alone. Rows marked as deleted are left out. */
final class ShapefileReader {
    private static final Set<String> PARTS = Set.of("shp", "shx", "dbf", "prj", "cpg");

    private ShapefileReader() {}

    static Layer read(Path file, Hints hints) throws IOException {
        Map<String, Member> members = new HashMap<>();
        String name = FileNames.stem(file);
        if (FileNames.extension(file).equals("zip")) {
            name = unzip(file, hints, members);
        } else {
            for (Map.Entry<String, Path> sibling : FileNames.siblings(file).entrySet()) {
                if (PARTS.contains(sibling.getKey())) {
                    members.put(sibling.getKey(), new Member(sibling.getValue()));
                }
            }
            members.put(FileNames.extension(file), new Member(file));
        }
        List<String> warnings = new ArrayList<>();
        Member shp = FileNames.extension(file).equals("dbf") ? null : members.get("shp");
        ShpGeometries geometries = shp == null ? null : ShpReader.read(shp, members.get("shx"), hints.workers());
        Member dbf = members.get("dbf");
        DbfTable table = dbf == null ? null : DbfReader.read(dbf, text(members.get("cpg")), hints.encoding(), warnings);
        int size = geometries != null
                ? geometries.shapes().size()
                : Objects.requireNonNull(table).rows();
        if (table == null) {
            warnings.add(file + " has no .dbf beside it, and so no attributes.");
        } else if (table.rows() != size) {
            throw new InputException("Cannot read " + file + ": it has " + Words.count(size, "shape")
                    + " but its .dbf has " + Words.count(table.rows(), "row")
                    + ". The files do not belong together, or one is truncated.");
        }
        String prj = text(members.get("prj"));
        Crs crs = prj == null || prj.isBlank() || shp == null ? Crs.UNKNOWN : Crs.ofPrj(prj);
        if (crs.wkt() != null && !crs.isWellFormed()) {
            warnings.add(
                    "The .prj of " + file + " is not well-known text, so the CRS is unknown. Name it with {--crs}.");
        }
        List<Column> columns = table == null ? List.of() : table.columns(warnings);
        var layer = new Layer(new Layer.Origin(name, warnings, table), size, columns, geometries, crs, null);
        return table == null
                ? layer
                : layer.select(IntStream.range(0, size).filter(table::isLive).toArray());
    }

    private static @Nullable String text(@Nullable Member member) throws IOException {
        if (member == null) {
            return null;
        }
        byte[] bytes = member.readAll();
        return new String(bytes, Encodings.fits(bytes, UTF_8) ? UTF_8 : ISO_8859_1);
    }

    private static String unzip(Path file, Hints hints, Map<String, Member> members) throws IOException {
        try (ZipFile zip = Archives.open(file)) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.getName().matches("(.*/)?(__MACOSX/|\\._).*"))
                    .toList();
            List<String> paths = entries.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> FileNames.extension(name).equals("shp"))
                    .map(FileNames::stem)
                    .toList();
            List<String> names = paths.stream()
                    .map(path -> path.substring(path.lastIndexOf('/') + 1))
                    .toList();
            List<String> choices = new HashSet<>(names).size() == names.size() ? names : paths;
            int chosen = choices.indexOf(hints.choose(file, choices));
            for (ZipEntry entry : entries) {
                if (FileNames.stem(entry.getName()).equalsIgnoreCase(paths.get(chosen))
                        && PARTS.contains(FileNames.extension(entry.getName()))) {
                    members.put(
                            FileNames.extension(entry.getName()),
                            new Member(entry.getName() + " in " + file, Archives.read(file, zip, entry)));
                }
            }
            return names.get(chosen);
        }
    }
}
