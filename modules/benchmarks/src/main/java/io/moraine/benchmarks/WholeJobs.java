package io.moraine.benchmarks;

import io.moraine.spi.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Times whole jobs beside ogr2ogr, spdep and libgeoda, prints a Markdown table, and fails if their statistics disagree.
 */
public final class WholeJobs {
    private static final String SMALL_HEAP = "JAVA_OPTS=-Xmx512m ";
    private static final int RUNS = 3;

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
        System.out.println("| Work | Seconds | Peak MB | Measure | Target | Met |\n|---|--:|--:|---|---|---|");
        Stopwatch.Timing medium = jobs.size(100_000, "l100k", 1.25, "band:3200");
        Stopwatch.Timing large = jobs.size(1_000_000, "l1m", 0.6, "band:1010");
        row("Memory at 1,000,000", large, large.megabytes(), "MB", 1536);
        row("Ten times the features: time", large, large.seconds() / medium.seconds(), "x 100,000", 12);
        row("Ten times the features: memory", large, large.megabytes() / medium.megabytes(), "x 100,000", 12);
        ratio(
                "99,999 permutations, 100,000",
                jobs.job("moran l100k.shp --field X --permutations 99999"),
                medium,
                "whole job",
                1.4);
        ratio(
                "999,999 permutations with FDR, 1,000,000",
                jobs.job("moran l1m.shp --field X --permutations 999999 --correction fdr"),
                large,
                "whole job",
                2);
        jobs.sparseKinds();
        jobs.periods(medium);
        jobs.others();
        jobs.hardLayers();
        jobs.peers();
    }

    private String script(String name) {
        return " '" + root.resolve("modules/benchmarks/scripts").resolve(name) + "' ";
    }

    private void makeLayers() throws IOException, InterruptedException {
        for (List<String> step : List.of(
                List.of("l100k.dbf", "/usr/bin/python3" + script("make-layer.py") + "100000 l100k.shp"),
                List.of("l1m.dbf", "/usr/bin/python3" + script("make-layer.py") + "1000000 l1m.shp"),
                List.of("l100k.geojson", "ogr2ogr l100k.geojson l100k.shp"))) {
            if (!Files.exists(watch.directory().resolve(step.get(0)))) {
                watch.median(1, step.get(1));
            }
        }
        HardLayers.write(() -> HardLayers.bricks(320), watch.directory().resolve("bricks.shp"));
        HardLayers.write(() -> HardLayers.winding(55), watch.directory().resolve("winding.shp"));
        HardLayers.write(() -> HardLayers.hub(100), watch.directory().resolve("hub.shp"));
    }

    private Stopwatch.Timing job(String arguments) throws IOException, InterruptedException {
        return watch.median(RUNS, moraine + arguments + " -o out.shp --json --quiet");
    }

    private Stopwatch.Timing size(int features, String name, double target, String band)
            throws IOException, InterruptedException {
        String layer = " " + name + ".shp ";
        String count = Words.count(features);
        Stopwatch.Timing copy = watch.median(RUNS, "ogr2ogr out.shp" + layer);
        plain("`ogr2ogr` copy, " + count, copy, "");
        Stopwatch.Timing whole = job("moran" + layer + "--field X");
        ratio("**Whole job, " + count + "**", whole, copy, "copy", target);
        for (String variant : List.of(
                "moran --field X --weights rook",
                "moran --field X --weights knn:8",
                "moran --field X --weights " + band,
                "cross --x X --y Y",
                "geary --field X",
                "getis --field X",
                "residuals --y Y --x X",
                "lee --x X --y Y",
                "geary --joint --field X --field Y",
                "losh --field X")) {
            ratio(
                    "`" + variant.replaceAll("moran.* | --(?!joint).*", "") + "`, " + count,
                    watch.median(features > 100_000 ? 1 : RUNS, moraine + variant + layer + "-o out.shp --quiet"),
                    whole,
                    "whole job",
                    2);
        }
        MadeLayers.counts(
                watch.directory().resolve(name + ".shp"), watch.directory().resolve(name + "-counts.shp"));
        for (String variant : List.of("joins --field CLASS", "moran --field CASES --per PEOPLE")) {
            ratio(
                    "`" + variant.replaceAll(" --field \\w+| PEOPLE", "") + "`, " + count,
                    watch.median(
                            features > 100_000 ? 1 : RUNS,
                            moraine + variant + " " + name + "-counts.shp -o out.shp --quiet"),
                    whole,
                    "whole job",
                    2);
        }
        return whole;
    }

    private void periods(Stopwatch.Timing single) throws IOException, InterruptedException {
        MadeLayers.periods(
                watch.directory().resolve("l100k.shp"), watch.directory().resolve("years.shp"));
        ratio("`moran`, 100,000 x 20 periods", job("moran years.shp --field V"), single, "whole job", 6);
        for (String method : List.of("transitions", "emerging")) {
            ratio("`" + method + "`, likewise", job(method + " years.shp --field V"), single, "whole job", 6);
        }
        String incomes = "/usr/lib/python3/dist-packages/libpysal/examples/us_income/";
        Stopwatch.Timing paper = watch.median(
                RUNS,
                moraine + "moran " + incomes + "us48.shp --join " + incomes
                        + "usjoin.csv --id STATE_FIPS --field '19*' --field '20*' --weights queen --weights knn:4"
                        + " --weights power --normalize row --output-table out.xlsx --plot out.trend.png --map out.png --report out.html --quiet");
        row("48 states, 81 years, 3 weights, with table, figures and report", paper, paper.seconds(), "s", 5);
    }

    private void sparseKinds() throws IOException, InterruptedException {
        MadeLayers.points(1_000_000, watch.directory().resolve("p1m.shp"));
        String points = "moran p1m.shp --field X --weights ";
        Stopwatch.Timing nearest = job(points + "knn:8");
        plain("`knn:8`, 1,000,000 points", nearest, "");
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
            ratio(
                    "`" + kind.replace("'", "") + "`, likewise",
                    watch.median(1, moraine + points + kind + " -o out.shp --quiet"),
                    nearest,
                    "`knn:8`",
                    3);
        }
    }

    private void others() throws IOException, InterruptedException {
        Stopwatch.Timing loading = watch.median(RUNS, "Rscript -e 'suppressMessages(library(spdep))'");
        plain("R loading spdep", loading, "");
        ratio(
                "**Whole job, 29 provinces**",
                job("moran '" + root.resolve("test-data/china/provinces.shp") + "' --field GRP_PC"),
                loading,
                "R",
                1);
        Stopwatch.Timing power = watch.median(
                1,
                SMALL_HEAP + moraine + "moran l100k.shp --field X --weights power --permutations 0 -o out.shp --quiet");
        row("`power`, 100,000, 512 MB heap", power, power.seconds(), "s", 20);
        Stopwatch.Timing rings = watch.median(
                1,
                SMALL_HEAP + moraine
                        + "correlogram l100k.shp --field X --step 11400 --to 570000 --permutations 0 -o out.csv --quiet");
        row("`correlogram`, 50 distances, 100,000, 512 MB heap", rings, rings.seconds(), "s", 20);
        Stopwatch.Timing copy = watch.median(1, "ogr2ogr out.geojson l100k.geojson");
        plain("`ogr2ogr` GeoJSON copy, 100,000", copy, "");
        ratio(
                "GeoJSON in and out, 100,000",
                watch.median(1, moraine + "moran l100k.geojson --field X -o out.geojson --quiet"),
                copy,
                "copy",
                1);
    }

    private void hardLayers() throws IOException, InterruptedException {
        hard("3,025 polygons of 2,000 vertices", "winding", HardLayers.windingLinks(55));
        hard("102,400 bricks, all T-junctions", "bricks", HardLayers.brickLinks(320));
        hard("One polygon with 10,000 neighbours", "hub", 20_000);
    }

    private void hard(String work, String layer, long links) throws IOException, InterruptedException {
        Stopwatch.Timing timing = job("moran " + layer + ".shp --field X");
        agree(work, timing.value("links"), (double) links);
        plain(work, timing, Words.count(links, "link") + ", as constructed");
    }

    private void peers() throws IOException, InterruptedException {
        Stopwatch.Timing ours =
                watch.median(RUNS, moraine + "moran l100k.shp --field X --normalize row --json --quiet");
        plain("Moraine, 100,000, nothing written", ours, "I = " + Words.number(ours.value("moranI"), 10));
        for (List<String> peer : List.of(
                List.of("libgeoda, WebAssembly build", "node" + script("geoda.cjs")),
                List.of("spdep", "Rscript" + script("spdep.R")))) {
            Stopwatch.Timing theirs = watch.median(1, peer.get(1) + "l100k.shp");
            agree(peer.get(0) + " links", ours.value("links"), theirs.value("links"));
            agree(peer.get(0) + " I", ours.value("moranI"), theirs.value("moranI"));
            plain(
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

    private static void ratio(
            String work, Stopwatch.Timing timing, Stopwatch.Timing base, String baseName, double target) {
        row(work, timing, timing.seconds() / base.seconds(), "x " + baseName, target);
    }

    private static void row(String work, Stopwatch.Timing timing, double measure, String unit, double target) {
        print(
                work,
                timing,
                Words.number(measure, 3) + " " + unit + " | at most " + Words.number(target) + " | "
                        + (measure <= target ? "yes" : "**no**"));
    }

    private static void plain(String work, Stopwatch.Timing timing, String note) {
        print(work, timing, note + " | |");
    }

    private static void print(String work, Stopwatch.Timing timing, String rest) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.0f | %s |%n", work, timing.seconds(), timing.megabytes(), rest);
    }
}
