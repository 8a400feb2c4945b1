package io.moraine.benchmarks;

import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the layers of the benchmark in a directory, and times commands there. */
final class Bench {
    static final int RUNS = 3;
    static final String SHAPEFILE = " -o out.shp";

    final Path root;
    final Stopwatch watch;

    Bench(Path root, Path work) {
        this.root = root;
        watch = new Stopwatch(work);
    }

    String script(String name) {
        return " '" + root.resolve("modules/benchmarks/scripts").resolve(name) + "' ";
    }

    Path file(String name) {
        return watch.directory().resolve(name);
    }

    void makeLayers() throws IOException, InterruptedException {
        for (List<String> step : List.of(
                List.of("l100k.dbf", "/usr/bin/python3" + script("make-layer.py") + "100000 l100k.shp"),
                List.of("l1m.dbf", "/usr/bin/python3" + script("make-layer.py") + "1000000 l1m.shp"),
                List.of("l1m.gpkg", "ogr2ogr l1m.gpkg l1m.shp"),
                List.of("l100k.geojson", "ogr2ogr l100k.geojson l100k.shp"))) {
            if (!Files.exists(file(step.get(0)))) {
                watch.median(1, step.get(1));
            }
        }
        HardLayers.write(() -> HardLayers.bricks(320), file("bricks.shp"));
        HardLayers.write(() -> HardLayers.winding(55), file("winding.shp"));
        HardLayers.write(() -> HardLayers.hub(100), file("hub.shp"));
    }

    String table(int n, MadeLayers.Spread spread) throws IOException {
        String name = Formatting.option(spread) + n + ".csv";
        MadeLayers.table(n, spread, file(name));
        return " " + name + " --field V";
    }

    String ours(String arguments) {
        return "'" + root.resolve("moraine") + "' " + arguments + " --quiet";
    }

    Stopwatch.Timing job(String arguments) throws IOException, InterruptedException {
        return watch.median(RUNS, ours(arguments + SHAPEFILE + " --json"));
    }

    /** Runs a command in turn with the one that it is measured against, and prints its row. */
    Stopwatch.Timing beside(String work, int runs, String command, String base, String baseName)
            throws IOException, InterruptedException {
        List<Stopwatch.Timing> both = watch.inTurn(runs, List.of(command, base));
        Rows.plain(
                work,
                both.get(0),
                Rows.times(both.get(0).seconds() / both.get(1).seconds(), baseName) + " ("
                        + Formatting.number(both.get(1).seconds(), 2) + " s)");
        return both.get(0);
    }

    Stopwatch.Timing besideJob(String work, int runs, String arguments, String job)
            throws IOException, InterruptedException {
        return beside(work, runs, ours(arguments + SHAPEFILE), ours(job + SHAPEFILE), "the job");
    }

    static void agree(String what, double ours, double theirs) {
        if (!(Math.abs(ours - theirs) <= 1e-9)) {
            throw new IllegalStateException(what + ": Moraine has " + ours + ", not " + theirs);
        }
    }
}
