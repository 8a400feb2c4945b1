package io.moraine.benchmarks;

import io.moraine.analysis.Options;
import io.moraine.support.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Prints, as Markdown, how often each test rejects at 5% on simulated data. The same arguments give the same tables.
 */
public final class Levels {
    static final ToDoubleFunction<Random> LOGNORMAL = random -> Math.exp(1.5 * random.nextGaussian());
    static final ToDoubleFunction<Random> MOSTLY_ZERO =
            random -> random.nextInt(50) == 0 ? Math.exp(random.nextGaussian()) : 0;

    private static final int PERMUTATIONS = 999;

    /** A row of the table, and the percentage of false findings past which a cell is set in bold. */
    private record Scenario(String name, double limit, Function<Region, Region.Pair> pair) {}

    /** A test of a pair on a region. */
    @FunctionalInterface
    private interface Trial {
        Region.Outcome run(Region region, Region.Pair pair, Random random);
    }

    private final int runs;
    private final List<Region> regions;

    Levels(Path root, int runs, int permutations) {
        this.runs = runs;
        regions = Stream.of("china/provinces.shp", "spdep/sids.shp")
                .map(file -> new Region(root.resolve("test-data").resolve(file), permutations))
                .toList();
    }

    /** The arguments are the project's directory, and the number of data sets for each cell. */
    public static void main(String[] args) {
        var levels = new Levels(Path.of(args[0]), Integer.parseInt(args[1]), PERMUTATIONS);
        List<Trial> cross = Stream.of("queen", "power")
                .<Trial>map(kind -> (region, pair, random) -> region.cross(kind, pair, random))
                .toList();
        List<Trial> panel = Stream.of("queen", "power")
                .<Trial>map(kind -> (region, pair, random) -> region.panel(kind, pair, random))
                .toList();
        String columns = "Provinces, queen | Provinces, power | Counties, queen | Counties, power";
        levels.table("`cross`", columns, cross, 6.3);
        levels.table("`panel`", columns, panel, 3.5);
        levels.table("`correlogram --y`", "Provinces | Counties", List.of(Levels::crossCurve), 12);
        levels.curves();
        levels.clusters();
        new WeightsLevels(levels, PERMUTATIONS).print();
        new TimeLevels(levels, PERMUTATIONS).print();
        new MethodLevels(levels, PERMUTATIONS).print();
    }

    List<Region> regions() {
        return regions;
    }

    static Region.Outcome crossCurve(Region region, Region.Pair pair, Random random) {
        double[][] xy = pair.draw(random);
        return region.curve(xy[0], xy[1], random);
    }

    /** The result of each run. Its random numbers depend on its number alone. */
    <T> List<T> simulate(Function<Random, T> trial) {
        long[] seeds = new SplittableRandom(1).longs(runs).toArray();
        return Arrays.stream(seeds)
                .parallel()
                .mapToObj(seed -> trial.apply(new Random(seed)))
                .toList();
    }

    /** The percentage of p-values at or below 0.05. */
    static <T> double rejected(List<T> results, ToDoubleFunction<T> p) {
        return 100.0
                * results.stream()
                        .filter(result -> p.applyAsDouble(result) <= 0.05)
                        .count()
                / results.size();
    }

    /** Of each element over the runs. */
    static double[] means(List<double[]> runs) {
        return Vectors.of(
                runs.get(0).length,
                k -> runs.stream().mapToDouble(run -> run[k]).average().orElseThrow());
    }

    private static Scenario both(String name, double limit, Function<NullFields, NullFields.Field> field) {
        return new Scenario(name, limit, region -> {
            NullFields.Field each = field.apply(region.fields);
            return Region.unrelated(each, each);
        });
    }

    private static List<Scenario> scenarios(double strength) {
        return List.of(
                both("Independent", 6.5, NullFields::normal),
                both("Independent, lognormal", 6.5, fields -> NullFields.lognormal(fields.normal(), 1)),
                new Scenario("r = 0.5 in place", 6.5, region -> region.inPlace(0.5)),
                new Scenario("r = 0.9 in place", 6.5, region -> region.inPlace(0.9)),
                new Scenario(
                        "One SAR 0.8, one noise",
                        12,
                        region -> Region.unrelated(region.fields.normal(), region.fields.autoregressive(0.8))),
                both("Both SAR 0.5", 12, fields -> fields.autoregressive(0.5)),
                both("Both SAR 0.8", 12, fields -> fields.autoregressive(0.8)),
                both("Exponential covariance", 12, fields -> fields.covariance(0.3, 1)),
                both("Likewise, lognormal", 12, fields -> NullFields.lognormal(fields.covariance(0.3, 1), 1)),
                both("Both SAR 0.95", 12, fields -> fields.autoregressive(0.95)),
                both("Gaussian covariance", 12, fields -> fields.covariance(0.3, 2)),
                new Scenario("*Power: a real link*", 100, region -> region.linked(strength)));
    }

    static void heading(String first, String columns) {
        System.out.println(
                "\n| " + first + " | " + columns + " |\n|---|" + "--:|".repeat(columns.split(" \\| ", -1).length));
    }

    private static String percent(double value, double limit) {
        return String.format(Locale.ROOT, value > limit ? "**%.1f**" : "%.1f", value);
    }

    private static String cell(List<Region.Outcome> outcomes, double limit) {
        return " " + percent(rejected(outcomes, Region.Outcome::robust), limit) + " ("
                + Math.round(rejected(outcomes, Region.Outcome::shuffled)) + ") |";
    }

    private void table(String name, String columns, List<Trial> trials, double strength) {
        heading(name, columns);
        for (Scenario scenario : scenarios(strength)) {
            var row = new StringBuilder("| " + scenario.name() + " |");
            for (Region region : regions) {
                Region.Pair pair = scenario.pair().apply(region);
                trials.forEach(trial ->
                        row.append(cell(simulate(random -> trial.run(region, pair, random)), scenario.limit())));
            }
            System.out.println(row);
        }
    }

    private void curves() {
        heading("`correlogram`", "Provinces | Counties | 1,500 points, analytic");
        var points = new Scatter(1500);
        for (boolean skewed : List.of(false, true)) {
            ToDoubleFunction<Random> value = random -> skewed ? Math.exp(random.nextGaussian()) : random.nextGaussian();
            var row = new StringBuilder(skewed ? "| Lognormal noise |" : "| Normal noise |");
            for (Region region : regions) {
                row.append(cell(
                        simulate(random -> region.curve(
                                Vectors.of(region.size(), i -> value.applyAsDouble(random)), null, random)),
                        7));
            }
            System.out.println(
                    row + " " + percent(rejected(simulate(random -> points.pCurve(value, random)), p -> p), 7) + " |");
        }
    }

    private void clusters() {
        heading("Any FDR cluster", "Lognormal | 98% zeros");
        var points = new Scatter(2500);
        clusters("`moran`", points, "moran", options -> options);
        clusters("`geary`", points, "geary", options -> options);
        clusters("`getis`", points, "getis", options -> options);
        clusters("`getis --star`", points, "getis", options -> options.set("star", "true"));
        clusters("`moran --permutations 0`, which warns", points, "moran", options -> options.permutations(0));
    }

    double withClusters(Scatter points, String method, ToDoubleFunction<Random> value, UnaryOperator<Options> more) {
        return rejected(simulate(random -> points.hasCluster(method, value, more, random)), found -> found ? 0 : 1);
    }

    private void clusters(String name, Scatter points, String method, UnaryOperator<Options> more) {
        System.out.println("| " + name + " | " + percent(withClusters(points, method, LOGNORMAL, more), 8) + " | "
                + percent(withClusters(points, method, MOSTLY_ZERO, more), 8) + " |");
    }
}
