package io.moraine.analysis.internal.request;

import io.moraine.InputException;
import io.moraine.layer.spi.Length;
import io.moraine.layer.spi.NumberText;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correction;
import io.moraine.statistics.Dependence;
import io.moraine.statistics.Shuffle;
import io.moraine.weights.Normalization;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;

/** Every option of every analysis. */
public final class Settings {
    public enum Isolates {
        KEEP,
        DROP
    }

    public enum Total {
        FIXED,
        VARIABLE
    }

    public enum Unbalanced {
        ERROR,
        DROP
    }

    /** The options that can be set by name: all but those that the library takes as arguments. */
    private static final Map<String, Setting<?>> OPTIONAL = new LinkedHashMap<>();

    public static final Setting<String> FIELD = listed(Setting.text("field", "FIELD", "The numeric field to analyse."));
    public static final Setting<String> X = Setting.text("x", "FIELD", "The first numeric field.");
    public static final Setting<String> Y = Setting.text("y", "FIELD", "The second numeric field.");
    public static final Setting<String> SECOND_FIELD =
            Setting.text("y", "FIELD", "A second field, for the cross-correlation function.");
    public static final Setting<String> RESPONSE = Setting.text("y", "FIELD", "The field to explain.");
    public static final Setting<String> REGRESSORS =
            Setting.text("x", "FIELD", "A regressor. Repeat for more.").repeated();

    public static final Setting<WeightsSpec> WEIGHTS = listed(
            Setting.of(
                    "weights",
                    "SPEC",
                    WeightsSpec::parse,
                    "queen[:ORDER], rook[:ORDER], power[:B], exponential[:SCALE], band[:R] or knn:K. Default: queen for polygons, power for other layers and with distances."));
    public static final Setting<WeightsSpec> CANDIDATES = Setting.of(
                    "weights",
                    "SPEC",
                    WeightsSpec::parse,
                    "Candidate weights, such as queen, power:2 or knn:5. Give two or more.")
            .repeated();
    public static final Setting<Normalization> NORMALIZE = listed(Setting.choice(
                    "normalize",
                    Normalization.values(),
                    "Scale the weights to a total of 1, as the papers do, or each row to 1, as GeoDa, PySAL and spdep do.")
            .byDefault("total"));
    public static final Setting<Length> SNAP = listed(Setting.of(
            "snap",
            "LENGTH",
            Length::parse,
            "Treat gaps up to this wide as contact, for queen and rook. For example 10m."));
    public static final Setting<Length> MIN_DISTANCE = listed(Setting.of(
            "min-distance",
            "LENGTH",
            Length::parse,
            "Treat shorter distances as this long, for power and exponential."));
    public static final Setting<Isolates> ISOLATES = listed(Setting.choice(
                    "isolates",
                    Isolates.values(),
                    "Whether features without neighbours stay in the mean, the variance and n.")
            .byDefault("keep"));
    public static final Setting<String> ID =
            listed(Setting.text("id", "FIELD", "The field that identifies a feature in other tables."));
    public static final Setting<String> WHERE =
            listed(Setting.text("where", "ECQL", "Analyse and write only the features that pass this filter."));

    public static final Setting<Boolean> SAMPLE = listed(
            Setting.flag("sample", "Standardise by the sample deviation. Each method defaults to that of its paper."));
    public static final Setting<Boolean> POPULATION =
            listed(Setting.flag("population", "Standardise by the population deviation."));
    public static final Setting<Long> PERMUTATIONS = listed(Setting.whole(
            "permutations",
            0,
            Limits.DEFAULT.permutations(),
            "Permutations for the tests; 0 uses analytic moments. Default: 999."));
    public static final Setting<Boolean> GLOBAL_TEST =
            listed(Setting.flag("global-permutations", "Run the global permutation test even where it is costly."));
    public static final Setting<Long> SEED =
            listed(Setting.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE, "The seed of the random draws.")
                    .byDefault("20130712"));
    public static final Setting<Alternative> ALTERNATIVE = listed(Setting.choice(
            "alternative",
            Alternative.values(),
            "The alternative hypothesis. Default: two-sided, and absolute for panels."));
    public static final Setting<Double> ALPHA = listed(
            Setting.number("alpha", p -> p > 0 && p < 1, "it must lie between 0 and 1", "The significance level.")
                    .byDefault("0.05"));
    public static final Setting<Correction> CORRECTION =
            listed(Setting.choice("correction", Correction.values(), "How clusters allow for testing every feature.")
                    .byDefault("none"));
    public static final Setting<Boolean> STAR =
            listed(Setting.flag("star", "Test and label by Gi*, which counts the feature itself, rather than by Gi."));
    public static final Setting<String> PREFIX =
            listed(Setting.text("prefix", "TEXT", "Text to put before the name of each new attribute."));
    public static final Setting<Long> THREADS =
            listed(Setting.whole("threads", 1, 1024, "The most threads to use. Default: all processors."));

    public static final Setting<Length> FROM =
            listed(Setting.of("from", "LENGTH", Length::parse, "The first distance. Default: one step."));
    public static final Setting<Length> TO = listed(
            Setting.of("to", "LENGTH", Length::parse, "The last distance. Default: about 0.6 of the layer's extent."));
    public static final Setting<Length> STEP = listed(Setting.of(
            "step",
            "LENGTH",
            Length::parse,
            "The step between distances. Default: a round number that gives 15 to 40."));
    public static final Setting<Boolean> DIAGONAL =
            listed(Setting.flag("diagonal", "Pair each feature with itself too."));
    public static final Setting<Total> TOTAL =
            listed(Setting.choice("total", Total.values(), "Divide by all pairs, or by the pairs within each distance.")
                    .byDefault("fixed"));
    public static final Setting<List<Length>> SCALING = listed(Setting.of(
            "scaling",
            "FROM:TO",
            Length::parseRange,
            "The distances over which to fit power laws. Default: the longest straight stretch."));

    public static final Setting<Transform> TRANSFORM = listed(Setting.of(
            "transform", "log|logit:MAX", Transform::parse, "Regress ln y, or ln(MAX/y - 1), instead of y."));
    public static final Setting<Boolean> LOG_X =
            listed(Setting.flag("log-x", "Take the natural logarithm of each regressor."));

    public static final Setting<String> TIME =
            Setting.text("time", "FIELD", "The numeric field of the long table that holds the period, such as a year.");
    public static final Setting<String> TABLE_ID = listed(Setting.text(
            "table-id", "FIELD", "The id field of the long table, if its name differs from that in the layer."));
    public static final Setting<Double> LAG = listed(Setting.number(
                    "lag", lag -> lag >= 0, "it must not be negative", "Link periods at most this far apart in time.")
            .byDefault("1"));
    public static final Setting<Dependence> DEPENDENCE = listed(
            Setting.choice("dependence", Dependence.values(), "Link observations over space, time, both or neither.")
                    .byDefault("both"));
    public static final Setting<Shuffle> SHUFFLE = listed(Setting.choice(
                    "shuffle", Shuffle.values(), "Move each unit's whole series, or shuffle each period by itself.")
            .byDefault("unit"));
    public static final Setting<Unbalanced> UNBALANCED = listed(Setting.choice(
                    "unbalanced", Unbalanced.values(), "Whether units that lack a period are an error or are dropped.")
            .byDefault("error"));

    public static final Setting<List<Double>> RHO =
            listed(numbers("rho", r -> true, "numbers", "Strengths of spatial dependence.")
                    .byDefault("-0.9,-0.5,-0.1,0.1,0.5,0.9"));
    public static final Setting<List<Double>> PHI =
            listed(numbers("phi", p -> Math.abs(p) < 1, "numbers between -1 and 1", "Strengths of time dependence.")
                    .byDefault("-0.9,-0.5,-0.1,0.1,0.5,0.9"));
    public static final Setting<List<Double>> K = listed(numbers(
                    "k",
                    k -> k > 0,
                    "positive numbers",
                    "Noise variances, as multiples of the variance of the initial mean.")
            .byDefault("2,1,0.5"));
    public static final Setting<Long> PERIODS = listed(
            Setting.whole("periods", 1, 1000, "Periods in each data set.").byDefault("12"));
    public static final Setting<Long> RUNS = listed(
            Setting.whole("runs", 1, 100_000, "Data sets for each scenario.").byDefault("500"));

    private Settings() {}

    private static <T> Setting<T> listed(Setting<T> setting) {
        OPTIONAL.put(setting.name(), setting);
        return setting;
    }

    private static Setting<List<Double>> numbers(String name, DoublePredicate valid, String kind, String description) {
        return Setting.of(
                name,
                "X,X...",
                text -> Arrays.stream(text.split(",", -1))
                        .map(item -> NumberText.require(item, valid, "give " + kind + ", separated by commas"))
                        .toList(),
                description);
    }

    public static Collection<Setting<?>> optional() {
        return Collections.unmodifiableCollection(OPTIONAL.values());
    }

    public static Setting<?> named(String name) {
        Setting<?> setting = OPTIONAL.get(name);
        if (setting == null) {
            throw new InputException("There is no option '" + name + "'. The options are: "
                    + String.join(", ", OPTIONAL.keySet()) + ".");
        }
        return setting;
    }
}
