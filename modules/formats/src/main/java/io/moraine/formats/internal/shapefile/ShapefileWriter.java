package io.moraine.formats.internal.shapefile;

import io.moraine.InputException;
import io.moraine.formats.internal.Reprojection;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import io.moraine.weights.support.Shapes;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes a shapefile. Shapes that were read from a shapefile are copied byte for byte. */
final class ShapefileWriter {
    /** The extensions of a shapefile's parts, including the indexes that would be stale once it is replaced. */
    private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx", "qpj");

    @FunctionalInterface
    private interface Records {
        ByteBuffer content(int row) throws IOException;
    }

    private ShapefileWriter() {}

    static void reserve(Path file, Staging staging) throws IOException {
        staging.reserve(file);
        existing(file).values().forEach(part -> staging.requireReplace(part.toString()));
    }

    private static Map<String, Path> existing(Path file) throws IOException {
        Map<String, Path> parts = FileNames.siblings(file);
        parts.entrySet()
                .removeIf(part -> !PARTS.contains(part.getKey())
                        || !FileNames.stem(part.getValue()).equals(FileNames.stem(file)));
        return parts;
    }

    /** Refuses a table without geometry, mixed geometries, and attributes that a DBF file cannot hold. */
    static void check(Layer layer) {
        requireGeometry(layer);
        new DbfWriter(layer);
        Shapes shapes = layer.shapes();
        if (Objects.requireNonNull(layer.geometries()).type() == Geometry.class
                && IntStream.range(0, shapes.size())
                                .filter(row -> !shapes.isEmpty(row))
                                .map(shapes::dimension)
                                .distinct()
                                .count()
                        > 1) {
            throw ShpEncoder.mixed(layer);
        }
    }

    private static void requireGeometry(Layer layer) {
        if (layer.geometries() == null) {
            throw new InputException(
                    layer.name() + " has no geometry, which a shapefile needs. Write a .csv or .gpkg instead.");
        }
    }

    static WriteReport write(Layer source, Path file, Staging staging, Workers workers) throws IOException {
        requireGeometry(source);
        Layer layer = Reprojection.eastFirst(source);
        var table = new DbfWriter(layer);
        Map<String, Path> old = existing(file);
        Map<String, Path> temporary = new HashMap<>();
        List<String> warnings = new ArrayList<>(table.changes().warnings());
        String wkt = prj(layer.crs(), warnings);
        for (String extension : PARTS.subList(0, 5)) {
            if ((wkt != null || !extension.equals("prj")) && (table.cpg().isPresent() || !extension.equals("cpg"))) {
                Path replaced = old.remove(extension);
                temporary.put(
                        extension,
                        staging.temporary(
                                extension.equals("shp")
                                        ? file
                                        : replaced != null
                                                ? replaced
                                                : file.resolveSibling(FileNames.stem(file) + "." + extension)));
            }
        }
        old.values().forEach(staging::remove);
        Function<String, Path> part = extension -> Objects.requireNonNull(temporary.get(extension));
        table.write(part.apply("dbf"), workers, () -> shapes(layer, part.apply("shp"), part.apply("shx")));
        if (table.cpg().isPresent()) {
            Files.writeString(part.apply("cpg"), table.cpg().get());
        }
        if (wkt != null) {
            Files.writeString(part.apply("prj"), wkt);
        }
        return new WriteReport(table.changes().renamed(), warnings);
    }

    private static @Nullable String prj(Crs crs, List<String> warnings) {
        if (crs.isFromPrj() || !crs.isKnown()) {
            return crs.isFromPrj() ? crs.wkt() : null;
        }
        Optional<String> text = crs.esriText();
        if (text.isEmpty()) {
            warnings.add(
                    "The CRS " + crs.name()
                            + " could not be put in the dialect of .prj files, so other programs may not read it. A .gpkg keeps it exactly.");
        } else if (crs.hasHeights()) {
            warnings.add(
                    "The .prj states the horizontal part of the CRS only. A .gpkg keeps its system of heights too.");
        }
        return text.orElse(crs.wkt());
    }

    private static void shapes(Layer layer, Path shp, Path shx) throws IOException {
        Geometries geometries = Objects.requireNonNull(layer.geometries());
        if (!(geometries.source() instanceof ShpGeometries source)
                || !source.file().isUnchanged()) {
            var encoder = new ShpEncoder(layer);
            records(layer.size(), row -> encoder.encode(layer.geometry(row)), encoder::header, shp, shx);
            return;
        }
        int[] index = source.index();
        try (ShapefilePart.Cursor cursor = source.file().open()) {
            ByteBuffer header = ByteBuffer.allocate(ShpReader.HEADER).put(cursor.at(0, ShpReader.HEADER));
            if (2 * layer.size() == index.length) {
                source.file().copyTo(shp);
                index(header, index, shx);
            } else {
                records(
                        layer.size(),
                        row -> cursor.at(
                                2L * index[2 * geometries.sourceRow(row)] + 8,
                                2 * index[2 * geometries.sourceRow(row) + 1]),
                        () -> header,
                        shp,
                        shx);
            }
        }
    }

    private static void records(int rows, Records records, Supplier<ByteBuffer> header, Path shp, Path shx)
            throws IOException {
        int[] index = new int[2 * rows];
        long words = ShpReader.HEADER / 2;
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(shp), 1 << 16))) {
            out.write(new byte[ShpReader.HEADER]);
            for (int row = 0; row < rows; row++) {
                ByteBuffer content = records.content(row);
                index[2 * row] = (int) words;
                index[2 * row + 1] = content.remaining() / 2;
                words += 4 + content.remaining() / 2;
                if (words > Integer.MAX_VALUE) {
                    throw new InputException(
                            "The geometry is too large for a shapefile, which holds 4 GB. Write a .gpkg instead.");
                }
                out.writeInt(row + 1);
                out.writeInt(content.remaining() / 2);
                out.write(content.array(), content.arrayOffset() + content.position(), content.remaining());
            }
        }
        try (var out = new RandomAccessFile(shp.toFile(), "rw")) {
            out.write(ByteBuffer.allocate(ShpReader.HEADER)
                    .put(header.get().clear())
                    .putInt(24, (int) words)
                    .array());
        }
        index(header.get(), index, shx);
    }

    private static void index(ByteBuffer header, int[] index, Path shx) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(ShpReader.HEADER + 4 * index.length).put(header.clear());
        bytes.putInt(24, bytes.limit() / 2).asIntBuffer().put(index);
        Files.write(shx, bytes.array());
    }
}
