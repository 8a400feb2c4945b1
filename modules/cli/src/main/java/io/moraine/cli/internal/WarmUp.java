package io.moraine.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs typical commands on a tiny layer, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path directory = Files.createTempDirectory("moraine");
        try {
            String cells = IntStream.range(0, 9)
                    .mapToObj(i ->
                            """
                    {"properties":{"NAME":"n%1$s","A":%1$s,"B":0.%3$s},
                     "geometry":{"type":"Polygon","coordinates":[[[%1$s,0],[%2$s,0],[%2$s,1],[%1$s,1]]]}}
                    """
                                    .formatted(i, i + 1, i * i))
                    .collect(Collectors.joining());
            Files.writeString(directory.resolve("a.geojson"), cells);
            for (String command : List.of(
                    "moran @a.geojson --field A -o @b.shp",
                    "moran @b.shp --field A -o @c.shp --map @c.png",
                    "cross @b.shp --x A --y B --weights power -o @d.geojson --json",
                    "geary @b.shp --field A --weights knn:2 -o @e.csv",
                    "getis @b.shp --field A --weights band",
                    "info @e.csv",
                    "moran @b.shp --field A -o @f.gpkg",
                    "moran @f.gpkg --field A --events --style @f.qml",
                    "info @b.shp",
                    "--help")) {
                Main.run(
                        Arrays.stream(command.split(" "))
                                .map(word -> word.replace("@", directory + File.separator))
                                .toArray(String[]::new),
                        System.out,
                        System.err);
            }
        } finally {
            try (Stream<Path> files = Files.list(directory)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(directory);
        }
    }
}
