package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.InputException;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Mutates valid files and reads them, under the 256 MB heap that this module's tests get. Only an
 * {@code InputException} may come of it. For a long run, set {@code -Dfuzz.seconds=600}.
 */
class FuzzTest {
    private static final List<String> TARGETS = List.of(
            "f.shp",
            "f.shx",
            "f.dbf",
            "f.gal",
            "f.gwt",
            "f.mtx",
            "f.geojson",
            "f.csv",
            "f.dta",
            "f.swm",
            "f.prj",
            "wkt.csv",
            "sheet.xml",
            "curves.wkb");
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final int[] EXTREMES = {0, 1, -1, 0x7FFFFFFF, 0x80000000, 0x7FF00000, 0x10000000, 0xFFFF, 0x7F};

    @TempDir
    Path directory;

    private void seeds() throws IOException {
        Files.writeString(
                directory.resolve("f.geojson"),
                IntStream.range(0, 6)
                        .mapToObj(i ->
                                """
                {"properties":{"ID":%1$s,"V":%1$s.5,"N":"é%1$s","B":true},"geometry":{"type":"MultiPolygon","coordinates":[
                [[[%1$s,0,1],[%2$s,0,1],[%2$s,9,1],[%1$s,9,1]],[[%1$s.2,1,1],[%1$s.8,1,1],[%1$s.5,2,1]]],[[[%1$s,20,1],[%2$s,20,1],[%2$s,21,1]]]]}}
                """
                                        .formatted(i, i + 1))
                        .collect(Collectors.joining()));
        SimpleFeatureCollection layer = Layers.read(directory.resolve("f.geojson"));
        Layers.write(layer, directory.resolve("f.shp"));
        Layers.write(layer, directory.resolve("f.csv"));
        Layers.write(layer, directory.resolve("f.dta"));
        Layers.write(Layers.withWkt(layer), directory.resolve("wkt.csv"));
        Files.writeString(
                directory.resolve("f.prj"), Crs.parse("EPSG:5514").esriText().orElseThrow());
        ByteBuffer swm = ByteBuffer.allocate(200)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("ID;none\n".getBytes(StandardCharsets.UTF_8))
                .putInt(4)
                .putInt(0);
        IntStream.range(0, 4)
                .forEach(i -> swm.putInt(i).putInt(1).putInt(i + 1).putDouble(1).putDouble(1));
        Files.write(directory.resolve("f.swm"), Arrays.copyOf(swm.array(), swm.position()));
        Layers.write(layer, directory.resolve("f.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(directory.resolve("f.xlsx"))) {
            Files.copy(zip.getPath(SHEET), directory.resolve("sheet.xml"));
        }
        // A MultiSurface of a CurvePolygon whose ring is a CompoundCurve of one line.
        ByteBuffer wkb = ByteBuffer.allocate(8 + 36 + 64)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(0);
        IntStream.of(12, 10, 9, 2)
                .forEach(type -> wkb.put((byte) 0).putInt(type).putInt(type == 2 ? 4 : 1));
        IntStream.of(0, 0, 1, 0, 1, 1, 0, 0).forEach(wkb::putDouble);
        Files.write(directory.resolve("curves.wkb"), wkb.array());
        Layers.write(layer, directory.resolve("f.gpkg"));
        for (String format : List.of("gal", "gwt", "mtx")) {
            WeightsFiles.write(
                    Moraine.weights(layer, Options.defaults().id("ID"))
                            .spatialWeights()
                            .orElseThrow(),
                    directory.resolve("f." + format));
        }
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 4; edits--) {
            int at = random.nextInt(bytes.length - 3);
            switch (random.nextInt(6)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 ->
                    ByteBuffer.wrap(bytes)
                            .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                            .putInt(at & ~3, EXTREMES[random.nextInt(EXTREMES.length)]);
                case 2 -> System.arraycopy(bytes, random.nextInt(bytes.length - 3), bytes, at, 4);
                case 3 -> bytes[at] = (byte) "0123456789 \n-e.,\"".charAt(random.nextInt(17));
                case 4 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                default -> bytes[at] = (byte) random.nextInt();
            }
        }
        return bytes;
    }

    /** Reads the file and uses all that it holds. */
    private Object use(String name, SimpleFeatureCollection intact) throws Exception {
        Options options = Options.defaults().permutations(0).threads(1);
        if (name.matches(".*(gal|gwt|mtx|swm)")) {
            return Moraine.moran(intact, "V", options.weights(WeightsFiles.read(directory.resolve(name))));
        }
        Layer layer = Layer.of(Layers.read(directory.resolve(holder(name))));
        for (int row = 0; row < layer.size(); row++) {
            layer.geometry(row);
            for (Column column : layer.columns()) {
                column.get(row);
            }
        }
        if (name.equals("f.prj")) {
            return Layers.replace(layer, directory.resolve("out.geojson"));
        }
        return layer.geometries() == null
                ? Fields.numbers(layer, "V")
                : Moraine.moran(layer, "V", options.weights("rook"));
    }

    /** The file to read. A damaged part goes into a sound container, whose own checks would otherwise hide it. */
    private String holder(String name) throws Exception {
        if (name.equals("sheet.xml")) {
            try (FileSystem zip = FileSystems.newFileSystem(directory.resolve("f.xlsx"))) {
                Files.write(zip.getPath(SHEET), Files.readAllBytes(directory.resolve(name)));
            }
            return "f.xlsx";
        }
        if (name.equals("curves.wkb")) {
            try (Connection database = DriverManager.getConnection(
                            "jdbc:sqlite:" + directory.resolve("f.gpkg") + "?synchronous=OFF");
                    Statement statement = database.createStatement()) {
                for (int k = 1; k <= 4; k++) {
                    statement.execute("DROP TRIGGER IF EXISTS rtree_f_geom_update" + k);
                }
                statement.execute("UPDATE f SET geom = x'"
                        + HexFormat.of().formatHex(Files.readAllBytes(directory.resolve(name))) + "' WHERE fid = 1");
            }
            return "f.gpkg";
        }
        return name.replaceAll("shx|dbf|prj", "shp");
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrashOrHang() throws Exception {
        seeds();
        SimpleFeatureCollection intact = Layers.read(directory.resolve("f.geojson"));
        long end = System.nanoTime() + 1_000_000_000L * Long.getLong("fuzz.seconds", 0);
        int refused = 0;
        int seed = 0;
        ExecutorService reader = Executors.newSingleThreadExecutor();
        for (; seed < 1000 * TARGETS.size() || System.nanoTime() < end; seed++) {
            String name = TARGETS.get(seed % TARGETS.size());
            byte[] original = Files.readAllBytes(directory.resolve(name));
            Files.write(directory.resolve(name), mutate(original, new Random(seed * 0x9E3779B97F4A7C15L)));
            try {
                reader.submit(() -> use(name, intact)).get(1, TimeUnit.MINUTES);
            } catch (TimeoutException e) {
                throw new AssertionError(name + " hangs, seed " + seed, e);
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof InputException)) {
                    throw new AssertionError(name + ", seed " + seed, e.getCause());
                }
                refused++;
            }
            Files.write(directory.resolve(name), original);
        }
        reader.shutdown();
        System.out.println(seed + " mutations, " + refused + " refused");
        assertThat(refused).isBetween(seed / 4, seed - seed / 20);
    }
}
