package io.moraine.benchmarks;

import static io.moraine.benchmarks.Bench.RUNS;
import static io.moraine.benchmarks.Bench.SHAPEFILE;
import static io.moraine.benchmarks.Bench.agree;

import io.moraine.support.text.Formatting;
import java.io.IOException;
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

    private static final String MEDIUM = "moran l100k.shp --field X";
    private static final String LARGE = "moran l1m.shp --field X";

    @FunctionalInterface
    private interface Section {
        void run() throws IOException, InterruptedException;
    }

    private final Bench bench;
    private final Stopwatch watch;

    private WholeJobs(Bench bench) {
        this.bench = bench;
        watch = bench.watch;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var bench = new Bench(Path.of(args[0]).toRealPath(), Path.of(args[1]).toRealPath());
        bench.makeLayers();
        var jobs = new WholeJobs(bench);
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

    private void sizes() throws IOException, InterruptedException {
        Rows.heading("The job");
        bench.beside("100,000 polygons", 5, bench.ours(MEDIUM + SHAPEFILE), "ogr2ogr out.shp l100k.shp", "`ogr2ogr`");
        bench.beside("1,000,000 polygons", RUNS, bench.ours(LARGE + SHAPEFILE), "ogr2ogr out.shp l1m.shp", "`ogr2ogr`");
        MadeLayers.grid(3000, bench.file("grid.shp"));
        Stopwatch.Timing grid = watch.median(1, bench.ours("moran grid.shp --field X --json" + SHAPEFILE));
        agree("The grid", grid.value("links"), 4.0 * 2999 * 5999);
        Rows.plain("9,000,000 grid cells", grid, "");
        bench.besideJob("100,000, with 99,999 permutations", RUNS, MEDIUM + " --permutations 99999", MEDIUM);
        bench.besideJob("1,000,000, with 999,999 and FDR", 1, LARGE + " --permutations 999999 --correction fdr", LARGE);
        bench.besideJob("1,000,000, with a map", 1, LARGE + " --map out.png", LARGE);
    }

    private void decay() throws IOException, InterruptedException {
        Rows.heading("Distance decay");
        for (MadeLayers.Spread spread : MadeLayers.Spread.values()) {
            for (String kind : spread == MadeLayers.Spread.UNIFORM
                    ? List.of("power", "power:1.5", "exponential")
                    : List.of("power:1.5", "exponential")) {
                String weights = " --weights " + kind;
                String work = "`" + kind + "`, " + Formatting.option(spread);
                Stopwatch.Timing medium = bench.besideJob(
                        work + ", 100,000", RUNS, "moran" + bench.table(100_000, spread) + weights, MEDIUM);
                if (spread == MadeLayers.Spread.UNIFORM ? !kind.equals("power:1.5") : kind.equals("power:1.5")) {
                    List<Stopwatch.Timing> large = watch.inTurn(
                            1,
                            List.of(
                                    bench.ours("moran" + bench.table(1_000_000, spread) + weights + SHAPEFILE),
                                    bench.ours(LARGE + SHAPEFILE)));
                    double seconds = large.get(0).seconds();
                    Rows.plain(
                            work + ", 1,000,000",
                            large.get(0),
                            Rows.times(seconds / large.get(1).seconds(), "the job") + "; "
                                    + Rows.times(seconds / medium.seconds(), "100,000"));
                }
            }
        }
        String few = bench.table(3000, MadeLayers.Spread.UNIFORM) + " --permutations 999";
        String base = bench.ours(MEDIUM + SHAPEFILE);
        bench.beside(
                "`power`, 3,000, with 999 global permutations",
                RUNS,
                bench.ours("moran" + few + SHAPEFILE),
                base,
                "the job on 100,000");
        bench.beside(
                "`correlogram`, 3,000, with its envelope",
                RUNS,
                bench.ours("correlogram" + few + " -o out.csv"),
                base,
                "the job on 100,000");
        Rows.plain(
                "`correlogram`, 100,000, 50 distances, 512 MB heap",
                watch.median(
                        1,
                        "JAVA_OPTS=-Xmx512m "
                                + bench.ours(
                                        "correlogram l100k.shp --field X --step 11400 --to 570000 --permutations 0 -o out.csv")),
                "");
    }

    private void formats() throws IOException, InterruptedException {
        Rows.heading("Formats");
        bench.beside(
                "CSV in, 1,000,000 points, `knn:8`",
                3 * RUNS,
                bench.ours("moran" + bench.table(1_000_000, MadeLayers.Spread.UNIFORM) + " --weights knn:8"),
                bench.ours(LARGE),
                "the job without output");
        bench.beside(
                "GeoPackage in, 1,000,000",
                3 * RUNS,
                bench.ours("moran l1m.gpkg --field X"),
                bench.ours(LARGE),
                "the job without output");
        bench.beside(
                "GeoPackage in and out, with its index",
                1,
                bench.ours("moran l1m.gpkg --field X -o out.gpkg"),
                "ogr2ogr out.gpkg l1m.gpkg",
                "`ogr2ogr`");
        bench.beside(
                "GeoJSON in and out, 100,000",
                RUNS,
                bench.ours("moran l100k.geojson --field X -o out.geojson"),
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
        MadeLayers.counts(bench.file("l1m.shp"), bench.file("l1m-counts.shp"));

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
            bench.besideJob(
                    "`" + variant.replaceAll(" --(field|x|y) \\w+| PEOPLE", "") + "`, 1,000,000",
                    RUNS,
                    variant + layer,
                    LARGE);
        }
        MadeLayers.periods(bench.file("l100k.shp"), bench.file("years.shp"));
        for (String method : List.of("moran", "transitions", "emerging")) {
            bench.besideJob("`" + method + "`, 100,000 x 20 periods", RUNS, method + " years.shp --field V", MEDIUM);
        }
        String incomes = "/usr/lib/python3/dist-packages/libpysal/examples/us_income/";
        Rows.plain(
                "48 states, 81 years, 3 weights, with table, figures and report",
                watch.median(
                        RUNS,
                        bench.ours(
                                "moran " + incomes + "us48.shp --join " + incomes
                                        + "usjoin.csv --id STATE_FIPS --field '19*' --field '20*' --weights queen --weights knn:4"
                                        + " --weights power --normalize row --output-table out.xlsx --plot out.trend.png --map out.png --report out.html")),
                "");
    }

    private void sparseKinds() throws IOException, InterruptedException {
        Rows.heading("Sparse weights");
        bench.besideJob("`rook`, 1,000,000 polygons", 1, LARGE + " --weights rook", LARGE);
        MadeLayers.points(1_000_000, bench.file("p1m.shp"));
        String points = "moran p1m.shp --field X --weights ";
        Stopwatch.Timing nearest = bench.job(points + "knn:8");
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
                    watch.median(1, bench.ours(points + kind + SHAPEFILE)),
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
        Stopwatch.Timing timing = bench.job("moran " + layer + ".shp --field X");
        agree(work, timing.value("links"), (double) links);
        Rows.plain(work, timing, Formatting.count(links, "link") + ", as constructed");
    }

    private void peers() throws IOException, InterruptedException {
        Rows.heading("Peers");
        Stopwatch.Timing loading = watch.median(RUNS, "Rscript -e 'suppressMessages(library(spdep))'");
        Rows.ratio(
                "The job on 29 provinces",
                bench.job("moran '" + bench.root.resolve("test-data/china/provinces.shp") + "' --field GRP_PC"),
                loading,
                "R loading spdep");
        Stopwatch.Timing ours = watch.median(RUNS, bench.ours("moran l100k.shp --field X --normalize row --json"));
        Rows.plain("Moraine, 100,000, nothing written", ours, "I = " + Formatting.number(ours.value("moranI"), 10));
        for (List<String> peer : List.of(
                List.of("libgeoda, WebAssembly build", "node" + bench.script("geoda.cjs")),
                List.of("spdep", "Rscript" + bench.script("spdep.R")))) {
            Stopwatch.Timing theirs = watch.median(1, peer.get(1) + "l100k.shp");
            agree(peer.get(0) + " links", ours.value("links"), theirs.value("links"));
            agree(peer.get(0) + " I", ours.value("moranI"), theirs.value("moranI"));
            Rows.plain(
                    peer.get(0) + ", likewise",
                    theirs,
                    Formatting.number(theirs.seconds() / ours.seconds(), 2) + " x Moraine; same links and I");
        }
    }
}
