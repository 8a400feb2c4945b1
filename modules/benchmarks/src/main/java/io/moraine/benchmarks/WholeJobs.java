package io.moraine.benchmarks;

import io.moraine.spi.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Times whole jobs beside ogr2ogr, spdep and libgeoda, prints Markdown tables, and fails if their statistics disagree.
 * Arguments after the two directories name the sections to run.
 */
public final class WholeJobs {
    private static final int RUNS = 3;
    private static final String MEDIUM = "moran l100k.shp --field X";
    private static final String LARGE = "moran l1m.shp --field X";
    private static final String SHAPEFILE = " -o out.shp";

    @FunctionalInterface
    private interface Section {
        void run() throws IOException, InterruptedException;
    }

    private final Path root;
    private final Stopwatch watch;
    private final String moraine;

    private WholeJobs(Path root, Path work) {
        this.root = root;
        watch = new Stopwatch(work);
        moraine = "'" + root.resolve("moraine") + "' ";
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var jobs = new WholeJobs(Path.of(args[0]).toRealPath(), Path.of(args[1]).toRealPath());
        jobs.makeLayers();
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("job", jobs::sizes);
        sections.put("decay", jobs::decay);
        sections.put("formats", jobs::formats);
        sections.put("warm", jobs::warm);
        sections.put("methods", jobs::methods);
        sections.put("weights", jobs::sparseKinds);
        sections.put("tiles", jobs::tiles);
        sections.put("outlines", jobs::hardLayers);
        sections.put("peers", jobs::peers);
        for (String name : args.length > 2 ? List.of(args).subList(2, args.length) : sections.keySet()) {
            Objects.requireNonNull(sections.get(name), "The sections are " + sections.keySet())
                    .run();
        }
    }

    private String script(String name) {
        return " '" + root.resolve("modules/benchmarks/scripts").resolve(name) + "' ";
    }

    private Path file(String name) {
        return watch.directory().resolve(name);
    }

    private void makeLayers() throws IOException, InterruptedException {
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

    private String table(int n, MadeLayers.Spread spread) throws IOException {
        String name = Words.option(spread) + n + ".csv";
        MadeLayers.table(n, spread, file(name));
        return " " + name + " --field V";
    }

    private String ours(String arguments) {
        return moraine + arguments + " --quiet";
    }

    private Stopwatch.Timing job(String arguments) throws IOException, InterruptedException {
        return watch.median(RUNS, ours(arguments + SHAPEFILE + " --json"));
    }

    /** Runs a command in turn with the one that it is measured against, and prints its row. */
    private Stopwatch.Timing beside(String work, int runs, String command, String base, String baseName)
            throws IOException, InterruptedException {
        List<Stopwatch.Timing> both = watch.inTurn(runs, List.of(command, base));
        Rows.plain(
                work,
                both.get(0),
                Rows.times(both.get(0).seconds() / both.get(1).seconds(), baseName) + " ("
                        + Words.number(both.get(1).seconds(), 2) + " s)");
        return both.get(0);
    }

    private Stopwatch.Timing besideJob(String work, int runs, String arguments, String job)
            throws IOException, InterruptedException {
        return beside(work, runs, ours(arguments + SHAPEFILE), ours(job + SHAPEFILE), "the job");
    }

    private void sizes() throws IOException, InterruptedException {
        Rows.heading("The job");
        beside("100,000 polygons", 5, ours(MEDIUM + SHAPEFILE), "ogr2ogr out.shp l100k.shp", "`ogr2ogr`");
        beside("1,000,000 polygons", RUNS, ours(LARGE + SHAPEFILE), "ogr2ogr out.shp l1m.shp", "`ogr2ogr`");
        MadeLayers.grid(3000, file("grid.shp"));
        Stopwatch.Timing grid = watch.median(1, ours("moran grid.shp --field X --json" + SHAPEFILE));
        agree("The grid", grid.value("links"), 4.0 * 2999 * 5999);
        Rows.plain("9,000,000 grid cells", grid, "");
        besideJob("100,000, with 99,999 permutations", RUNS, MEDIUM + " --permutations 99999", MEDIUM);
        besideJob("1,000,000, with 999,999 and FDR", 1, LARGE + " --permutations 999999 --correction fdr", LARGE);
        besideJob("1,000,000, with a map", 1, LARGE + " --map out.png", LARGE);
    }

    private void decay() throws IOException, InterruptedException {
        Rows.heading("Distance decay");
        for (MadeLayers.Spread spread : MadeLayers.Spread.values()) {
            for (String kind : spread == MadeLayers.Spread.UNIFORM
                    ? List.of("power", "power:1.5", "exponential")
                    : List.of("power:1.5", "exponential")) {
                String weights = " --weights " + kind;
                String work = "`" + kind + "`, " + Words.option(spread);
                Stopwatch.Timing medium =
                        besideJob(work + ", 100,000", RUNS, "moran" + table(100_000, spread) + weights, MEDIUM);
                if (spread == MadeLayers.Spread.UNIFORM ? !kind.equals("power:1.5") : kind.equals("power:1.5")) {
                    List<Stopwatch.Timing> large = watch.inTurn(
                            1,
                            List.of(
                                    ours("moran" + table(1_000_000, spread) + weights + SHAPEFILE),
                                    ours(LARGE + SHAPEFILE)));
                    double seconds = large.get(0).seconds();
                    Rows.plain(
                            work + ", 1,000,000",
                            large.get(0),
                            Rows.times(seconds / large.get(1).seconds(), "the job") + "; "
                                    + Rows.times(seconds / medium.seconds(), "100,000"));
                }
            }
        }
        String few = table(3000, MadeLayers.Spread.UNIFORM) + " --permutations 999";
        String base = ours(MEDIUM + SHAPEFILE);
        beside(
                "`power`, 3,000, with 999 global permutations",
                RUNS,
                ours("moran" + few + SHAPEFILE),
                base,
                "the job on 100,000");
        beside(
                "`correlogram`, 3,000, with its envelope",
                RUNS,
                ours("correlogram" + few + " -o out.csv"),
                base,
                "the job on 100,000");
        Rows.plain(
                "`correlogram`, 100,000, 50 distances, 512 MB heap",
                watch.median(
                        1,
                        "JAVA_OPTS=-Xmx512m "
                                + ours(
                                        "correlogram l100k.shp --field X --step 11400 --to 570000 --permutations 0 -o out.csv")),
                "");
    }

    private void formats() throws IOException, InterruptedException {
        Rows.heading("Formats");
        beside(
                "CSV in, 1,000,000 points, `knn:8`",
                RUNS,
                ours("moran" + table(1_000_000, MadeLayers.Spread.UNIFORM) + " --weights knn:8"),
                ours(LARGE),
                "the job without output");
        beside(
                "GeoPackage in, 1,000,000",
                RUNS,
                ours("moran l1m.gpkg --field X"),
                ours(LARGE),
                "the job without output");
        beside(
                "GeoPackage in and out, with its index",
                1,
                ours("moran l1m.gpkg --field X -o out.gpkg"),
                "ogr2ogr out.gpkg l1m.gpkg",
                "`ogr2ogr`");
        beside(
                "GeoJSON in and out, 100,000",
                RUNS,
                ours("moran l100k.geojson --field X -o out.geojson"),
                "ogr2ogr out.geojson l100k.geojson",
                "`ogr2ogr`");
    }

    private void warm() throws IOException, InterruptedException {
        Rows.heading("In a running JVM");
        String java = "java -cp '" + System.getProperty("java.class.path") + "' " + RepeatedJob.class.getName();
        for (List<String> job : List.of(
                List.of("100,000 polygons", "l100k.", "shp"),
                List.of("1,000,000 polygons", "l1m.", "shp"),
                List.of("GeoJSON in and out, 100,000", "l100k.", "geojson"))) {
            String input = job.get(1) + job.get(2);
            List<Stopwatch.Timing> both = watch.inTurn(
                    1, List.of(java + " " + input + " " + job.get(2), "ogr2ogr out." + job.get(2) + " " + input));
            Rows.ratio(
                    job.get(0),
                    new Stopwatch.Timing(
                            both.get(0).value("seconds"), both.get(0).megabytes(), ""),
                    both.get(1),
                    "`ogr2ogr`");
        }
    }

    private void methods() throws IOException, InterruptedException {
        Rows.heading("Methods");
        MadeLayers.counts(file("l1m.shp"), file("l1m-counts.shp"));

        for (String variant : List.of(
                "geary --field X",
                "getis --field X",
                "cross --x X --y Y",
                "residuals --y Y --x X",
                "lee --x X --y Y",
                "geary --joint --field X --field Y",
                "losh --field X",
                "joins --field CLASS",
                "moran --field CASES --per PEOPLE")) {
            String layer = variant.matches(".*(CLASS|PEOPLE)") ? " l1m-counts.shp" : " l1m.shp";
            besideJob(
                    "`" + variant.replaceAll(" --(field|x|y) \\w+| PEOPLE", "") + "`, 1,000,000",
                    RUNS,
                    variant + layer,
                    LARGE);
        }
        MadeLayers.periods(file("l100k.shp"), file("years.shp"));
        for (String method : List.of("moran", "transitions", "emerging")) {
            besideJob("`" + method + "`, 100,000 x 20 periods", RUNS, method + " years.shp --field V", MEDIUM);
        }
        String incomes = "/usr/lib/python3/dist-packages/libpysal/examples/us_income/";
        Rows.plain(
                "48 states, 81 years, 3 weights, with table, figures and report",
                watch.median(
                        RUNS,
                        ours(
                                "moran " + incomes + "us48.shp --join " + incomes
                                        + "usjoin.csv --id STATE_FIPS --field '19*' --field '20*' --weights queen --weights knn:4"
                                        + " --weights power --normalize row --output-table out.xlsx --plot out.trend.png --map out.png --report out.html")),
                "");
    }

    private void sparseKinds() throws IOException, InterruptedException {
        Rows.heading("Sparse weights");
        besideJob("`rook`, 1,000,000 polygons", 1, LARGE + " --weights rook", LARGE);
        MadeLayers.points(1_000_000, file("p1m.shp"));
        String points = "moran p1m.shp --field X --weights ";
        Stopwatch.Timing nearest = job(points + "knn:8");
        Rows.plain("`knn:8`, 1,000,000 points", nearest, "");
        for (String kind : List.of(
                "delaunay",
                "gabriel",
                "relative",
                "block:ZONE",
                "kernel:triangular:170",
                "kernel:gaussian:k8",
                "knn:8 --symmetric",
                "band:170 --connect",
                "'power*band:170'",
                "'knn:8*economic:G'",
                "'0.5*knn:8+0.5*delaunay'")) {
            Rows.ratio(
                    "`" + kind.replace("'", "") + "`",
                    watch.median(1, ours(points + kind + SHAPEFILE)),
                    nearest,
                    "`knn:8`");
        }
    }

    private void tiles() throws IOException, InterruptedException {
        Stopwatch.Timing run = watch.median(
                1,
                "java -Xmx1g -cp '" + System.getProperty("java.class.path") + "' " + Tiles.class.getName()
                        + " l100k.shp");
        System.out.printf(
                Locale.ROOT,
                """

                ## Tiles

                | Work | Seconds | Measure |
                |---|--:|---|
                | One cold tile | %.2f | |
                | 32 cold tiles at once | %.2f | %s |
                | A later tile, which reads the layer again | %.2f | |
                | A later tile with `max-age` | %.3f | %s |
                """,
                run.value("cold"),
                run.value("burst"),
                Rows.times(run.value("burst") / run.value("cold"), "one"),
                run.value("reread"),
                run.value("warm"),
                Rows.times(run.value("warm") / run.value("precomputed"), "a precomputed layer"));
    }

    private void hardLayers() throws IOException, InterruptedException {
        Rows.heading("Hard outlines");
        hard("3,025 polygons of 2,000 vertices", "winding", HardLayers.windingLinks(55));
        hard("102,400 bricks, all T-junctions", "bricks", HardLayers.brickLinks(320));
        hard("One polygon with 10,000 neighbours", "hub", 20_000);
    }

    private void hard(String work, String layer, long links) throws IOException, InterruptedException {
        Stopwatch.Timing timing = job("moran " + layer + ".shp --field X");
        agree(work, timing.value("links"), (double) links);
        Rows.plain(work, timing, Words.count(links, "link") + ", as constructed");
    }

    private void peers() throws IOException, InterruptedException {
        Rows.heading("Peers");
        Stopwatch.Timing loading = watch.median(RUNS, "Rscript -e 'suppressMessages(library(spdep))'");
        Rows.ratio(
                "The job on 29 provinces",
                job("moran '" + root.resolve("test-data/china/provinces.shp") + "' --field GRP_PC"),
                loading,
                "R loading spdep");
        Stopwatch.Timing ours =
                watch.median(RUNS, moraine + "moran l100k.shp --field X --normalize row --json --quiet");
        Rows.plain("Moraine, 100,000, nothing written", ours, "I = " + Words.number(ours.value("moranI"), 10));
        for (List<String> peer : List.of(
                List.of("libgeoda, WebAssembly build", "node" + script("geoda.cjs")),
                List.of("spdep", "Rscript" + script("spdep.R")))) {
            Stopwatch.Timing theirs = watch.median(1, peer.get(1) + "l100k.shp");
            agree(peer.get(0) + " links", ours.value("links"), theirs.value("links"));
            agree(peer.get(0) + " I", ours.value("moranI"), theirs.value("moranI"));
            Rows.plain(
                    peer.get(0) + ", likewise",
                    theirs,
                    Words.number(theirs.seconds() / ours.seconds(), 2) + " x Moraine; same links and I");
        }
    }

    private static void agree(String what, double ours, double theirs) {
        if (!(Math.abs(ours - theirs) <= 1e-9)) {
            throw new IllegalStateException(what + ": Moraine has " + ours + ", not " + theirs);
        }
    }
}
