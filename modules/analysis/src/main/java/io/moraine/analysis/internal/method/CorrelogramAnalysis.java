package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.WeightsSummary;
import io.moraine.analysis.internal.layer.Column;
import io.moraine.analysis.internal.layer.Layer;
import io.moraine.analysis.internal.request.Length;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Ruler;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.view.Story;
import io.moraine.internal.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.Correlogram;
import io.moraine.statistics.internal.PValues;
import io.moraine.statistics.internal.PowerLaw;
import io.moraine.statistics.internal.Rings;
import io.moraine.statistics.internal.ScalingRange;
import io.moraine.statistics.internal.Vectors;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Autocorrelation or cross-correlation as a function of distance. */
public final class CorrelogramAnalysis {
    private static final int MOST_RINGS = 2000;
    /** Pairs times permutations, up to which the envelope is computed unasked. */
    private static final double CHEAP = 1e9;

    private static final double MOST_ENVELOPE_VALUES = 2e7;

    private CorrelogramAnalysis() {}

    public static Outcome<CorrelogramSummary> run(Layer layer, Request request) {
        List<String> fields = Stream.concat(
                        Stream.of(request.get(Settings.FIELD)), request.find(Settings.SECOND_FIELD).stream())
                .toList();
        Study study = Study.withDistances(layer, request, fields);
        boolean cross = fields.size() == 2;
        int n = study.size();
        int permutations = permutations(study);
        Distances distances = study.space().distances();
        Ruler ruler = study.space().ruler();
        Rings rings = rings(request, ruler, distances);
        if ((double) permutations * rings.count() > MOST_ENVELOPE_VALUES) {
            throw new InputException("An envelope at " + rings.count() + " distances takes at most "
                    + Words.count((long) MOST_ENVELOPE_VALUES / rings.count(), "permutation") + ".");
        }
        var variant = new Correlogram.Variant(
                request.get(Settings.DIAGONAL),
                request.get(Settings.TOTAL) == Settings.Total.VARIABLE,
                study.deviation(Deviation.POPULATION));
        var correlogram = new Correlogram(
                study.values(0), cross ? study.values(1) : null, distances, rings, variant, study.workers());
        double[] r = rings.radii();
        study.describeWeights(widestBand(
                study, distances, r, (long) correlogram.pairs()[r.length - 1] - (variant.diagonal() ? n : 0)));
        if (Arrays.stream(study.values(0)).anyMatch(value -> value < 0)) {
            study.sample().warn(study.name(0) + " has negative values, so the Getis function is undefined.");
        }

        double alpha = request.get(Settings.ALPHA);
        Layer table = table(
                correlogram,
                r,
                permutations == 0
                        ? null
                        : correlogram.envelope(permutations, request.get(Settings.SEED), alpha, study.workers()));
        study.table(table);
        ScalingRange range = scalingRange(request, ruler, r, correlogram.pairs());
        PowerLaw pairs = range.fit(r, correlogram.pairs());
        var scaling = new CorrelogramSummary.Scaling(
                pairs.exponent(),
                range.fit(r, correlogram.geary()).exponent(),
                range.fit(r, correlogram.getis()).exponent(),
                r[range.from()],
                r[range.to() - 1],
                pairs.r2());
        var summary = new CorrelogramSummary(1.96 / n, scaling);
        var charts = new CorrelogramCharts(table, ruler, summary.band(), range, cross);
        study.story()
                .convention(
                        "Variant",
                        (variant.diagonal() ? "with" : "without") + " the diagonal, "
                                + Words.option(request.get(Settings.TOTAL)) + " total")
                .convention(
                        "Envelope",
                        permutations == 0
                                ? "none"
                                : Words.count(permutations, "permutation") + " (seed " + request.get(Settings.SEED)
                                        + "), pointwise " + Words.number(100 * (1 - alpha)) + "%")
                .figure("Band", "+/-" + Words.number(summary.band()))
                .figure(
                        "Scaling range",
                        ruler.format(scaling.from()) + " to " + ruler.format(scaling.to())
                                + (request.find(Settings.SCALING).isEmpty() ? " (suggested)" : ""))
                .figure("Correlation dimension", scaling.dimension())
                .figure("Geary exponent", scaling.gearyExponent())
                .figure("Getis exponent", scaling.getisExponent())
                .caveat("The band is a rule of thumb. The envelope and RING_Z test each distance by itself.")
                .plot("acf", charts::cumulative)
                .plot("density", charts::density)
                .plot("ratio", charts::ratio)
                .plot("scaling", charts::scaling)
                .plot("functions", charts::functions)
                .plot("rings", charts::rings);
        String subject = cross ? study.name(0) + " and " + study.name(1) : study.name(0);
        return study.finish(
                summary,
                study.story()
                        .build(
                                (cross ? "Cross-correlogram of " : "Correlogram of ") + subject,
                                finding(subject, correlogram, r, ruler, alpha),
                                Story.Source.CHEN_2021));
    }

    private static WeightsSummary widestBand(Study study, Distances distances, double[] r, long links) {
        Ruler ruler = study.space().ruler();
        double last = r[r.length - 1];
        if (links == 0) {
            throw new InputException(
                    "No two features are within " + ruler.format(last) + " of each other. Give a larger --to.");
        }
        Groups groups = Groups.within(distances, last, study.workers());
        return new WeightsSummary(
                Words.count(r.length, "band") + " from " + ruler.format(r[0]) + " to " + ruler.format(last) + ", "
                        + study.space().describeDistances(),
                links,
                groups.singletons(),
                groups.count());
    }

    private static int permutations(Study study) {
        Request request = study.request();
        double pairs = Math.pow(study.size(), 2);
        int permutations = Testing.permutations(request);
        if (request.find(Settings.PERMUTATIONS).isEmpty() && pairs * permutations > CHEAP) {
            study.sample()
                    .warn(
                            "The permutation envelope is costly for so many features and was left out. Give --permutations to compute it.");
            permutations = 0;
        }
        request.limits().expectWork(pairs * (3 + permutations));
        return permutations;
    }

    private static ScalingRange scalingRange(Request request, Ruler ruler, double[] r, double[] pairs) {
        List<Length> ends = request.find(Settings.SCALING).orElse(null);
        if (ends == null) {
            return ScalingRange.suggest(r, pairs);
        }
        ScalingRange range = ScalingRange.between(r, ruler.measure(ends.get(0)), ruler.measure(ends.get(1)));
        if (range.to() - range.from() < 2) {
            throw new InputException("--scaling must cover at least two of the distances, which run from "
                    + ruler.format(r[0]) + " to " + ruler.format(r[r.length - 1]) + ".");
        }
        return range;
    }

    private static Rings rings(Request request, Ruler ruler, Distances distances) {
        Optional<Double> givenFrom = request.find(Settings.FROM).map(ruler::measure);
        double to = request.find(Settings.TO).map(ruler::measure).orElseGet(() -> 0.6 * distances.span());
        double width = to - givenFrom.orElse(0.0);
        double step = request.find(Settings.STEP).map(ruler::measure).orElse(width > 0 ? Words.round(width / 15) : to);
        double from = givenFrom.orElse(step);
        if (!(step > 0) || to < from) {
            throw new InputException("Cannot lay out distances from " + ruler.format(from) + " to " + ruler.format(to)
                    + " in steps of " + ruler.format(step) + ". Check --from, --to and --step.");
        }
        double count = Math.floor((to - from) / step + 1e-6) + 1;
        if (count > MOST_RINGS) {
            throw new InputException("That makes " + Words.count((long) count, "distance") + "; the limit is "
                    + Words.count(MOST_RINGS) + ". Give a larger --step.");
        }
        return new Rings(from, step, (int) count);
    }

    private static Layer table(Correlogram correlogram, double[] r, Correlogram.@Nullable Envelope envelope) {
        double[] acf = correlogram.acf();
        double[] density = Correlogram.density(acf);
        double[] partialDensity = Correlogram.partial(density);
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("R", r),
                Column.of("PAIRS", correlogram.pairs()),
                Column.of("ACF", acf),
                Column.of("PACF", Correlogram.partial(acf)),
                Column.of("ACF_DENS", density),
                Column.of("PACF_DENS", partialDensity),
                Column.of(
                        "RATIO",
                        Vectors.of(
                                r.length, k -> partialDensity[k] == 0 ? Double.NaN : density[k] / partialDensity[k])),
                Column.of("GEARY", correlogram.geary()),
                Column.of("GEARY_DENS", Correlogram.density(correlogram.geary())),
                Column.of("GETIS", correlogram.getis()),
                Column.of("GETIS_DENS", Correlogram.density(correlogram.getis())),
                Column.of("RING_I", correlogram.ringIndices()),
                Column.of("RING_Z", correlogram.ringScores())));
        if (envelope != null) {
            columns.addAll(List.of(
                    Column.of("ACF_LO", envelope.low()),
                    Column.of("ACF_HI", envelope.high()),
                    Column.of("DENS_LO", envelope.densityLow()),
                    Column.of("DENS_HI", envelope.densityHigh())));
        }
        return Layer.table("correlogram", r.length, columns);
    }

    private static String finding(String subject, Correlogram correlogram, double[] r, Ruler ruler, double alpha) {
        double[] z = correlogram.ringScores();
        IntFunction<List<String>> significant = sign -> IntStream.range(0, r.length)
                .filter(k -> sign * z[k] > 0 && PValues.normal(z[k], Alternative.TWO_SIDED) <= alpha)
                .mapToObj(k -> ruler.format(r[k]))
                .toList();
        List<String> positive = significant.apply(1);
        List<String> negative = significant.apply(-1);
        if (positive.isEmpty() && negative.isEmpty()) {
            return "No ring of distance shows significant correlation of " + subject + ".";
        }
        return "The correlation of " + subject + " is significantly "
                + (positive.isEmpty()
                        ? ""
                        : "positive in the rings ending at " + Words.list(positive)
                                + (negative.isEmpty() ? "" : "; and "))
                + (negative.isEmpty() ? "" : "negative in the rings ending at " + Words.list(negative)) + ".";
    }
}
