package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.InputException;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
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
    private static final List<String> TARGETS =
            List.of("f.shp", "f.shx", "f.dbf", "f.gal", "f.gwt", "f.mtx", "f.geojson", "f.csv");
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
        Files.delete(directory.resolve("f.prj"));
        for (String format : List.of("gal", "gwt", "mtx")) {
            WeightsFiles.write(Moraine.weights(layer, Options.defaults().id("ID")), directory.resolve("f." + format));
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
    private void use(String name, SimpleFeatureCollection intact) {
        Options options = Options.defaults().permutations(0).threads(1);
        if (name.matches(".*(gal|gwt|mtx)")) {
            Moraine.moran(intact, "V", options.weights(WeightsFiles.read(directory.resolve(name))));
            return;
        }
        Layer layer = Layer.of(Layers.read(directory.resolve(name.replaceAll("shx|dbf", "shp"))));
        for (int row = 0; row < layer.size(); row++) {
            layer.geometry(row);
            for (Column column : layer.columns()) {
                column.get(row);
            }
        }
        Moraine.moran(layer, "V", options.weights("rook"));
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrashOrHang() throws Exception {
        seeds();
        SimpleFeatureCollection intact = Layers.read(directory.resolve("f.geojson"));
        long end = System.nanoTime() + 1_000_000_000L * Long.getLong("fuzz.seconds", 0);
        int refused = 0;
        int seed = 0;
        ExecutorService reader = Executors.newSingleThreadExecutor();
        for (; seed < 8000 || System.nanoTime() < end; seed++) {
            String name = TARGETS.get(seed % TARGETS.size());
            byte[] original = Files.readAllBytes(directory.resolve(name));
            Files.write(directory.resolve(name), mutate(original, new Random(seed * 0x9E3779B97F4A7C15L)));
            try {
                reader.submit(() -> use(name, intact)).get(1, TimeUnit.MINUTES);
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
