package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.WeightsSummary;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.Testing;
import io.moraine.analysis.internal.study.Verdict;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.Length;
import io.moraine.layer.spi.Ruler;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.internal.Correlogram;
import io.moraine.statistics.internal.CurveTest;
import io.moraine.statistics.internal.Inference;
import io.moraine.statistics.internal.PowerLaw;
import io.moraine.statistics.internal.Rings;
import io.moraine.statistics.internal.ScalingRange;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Distances distances = study.space().distances();
        Ruler ruler = study.space().ruler();
        Rings rings = rings(request, ruler, distances);
        Inference inference = inference(study, rings, cross);
        var variant = new Correlogram.Variant(
                request.get(Settings.DIAGONAL),
                request.get(Settings.TOTAL) == Settings.Total.VARIABLE,
                study.deviation(Deviation.POPULATION));
        var correlogram = new Correlogram(
                study.values(0), cross ? study.values(1) : null, distances, rings, variant, study.workers());
        double[] r = rings.radii();
        study.describeWeights(widestBand(
                study,
                distances,
                r,
                (long) correlogram.pairs()[r.length - 1] - (variant.diagonal() ? study.size() : 0)));
        if (Arrays.stream(study.values(0)).anyMatch(value -> value < 0)) {
            study.sample().warn(study.name(0) + " has negative values, so the Getis function is undefined.");
        }
        Correlogram.Tests tests = correlogram.test(inference, study.workers());
        CurveTest test = tests.all();
        ScalingRange range = scalingRange(request, ruler, r, correlogram.pairs());
        var s = new CorrelogramSummary(
                variant.variableTotal() ? Double.NaN : 1.96 / study.size(),
                scaling(correlogram, range, r),
                test.p(),
                tests.spectral() == null ? Double.NaN : tests.spectral().p(),
                cross ? tests.shuffled().p() : Double.NaN,
                cross ? test.p() : Double.NaN);
        // The largest departure in either direction counts once, as an absolute value does.
        var criterion = new Criterion(request.get(Settings.ALPHA), Alternative.ABSOLUTE);
        var bounds = new CorrelogramBounds(tests.draws(), s.band(), criterion.alpha());
        Layer table = table(correlogram, r, bounds, test);
        study.table(table);

        var charts = new CorrelogramCharts(table, ruler, bounds, range, cross);
        study.story()
                .convention(
                        "Variant",
                        (variant.diagonal() ? "with" : "without") + " the diagonal, "
                                + Words.option(request.get(Settings.TOTAL)) + " total")
                .convention("Test", "largest departure; " + criterion.describe(inference.global(), inference.seed()))
                .p("p, whole curve", s.pCurve())
                .robust(Double.NaN, s.pSpectral(), s.pPairs());
        bounds.state(study);
        study.story()
                .figure(
                        "Scaling range",
                        ruler.format(s.scaling().from()) + " to "
                                + ruler.format(s.scaling().to())
                                + (request.find(Settings.SCALING).isEmpty() ? suggestion(s.scaling()) : ""))
                .figure("Correlation dimension", s.scaling().dimension())
                .figure("Geary exponent", s.scaling().gearyExponent())
                .figure("Getis exponent", s.scaling().getisExponent())
                .caveat(
                        "RING_Z and the envelope take each distance by itself, so some stray by chance; the finding, and RING_P in the written table, allow for that. As values are centred, positive rings force negative ones elsewhere.")
                .plot("acf", charts::cumulative)
                .plot("density", charts::density)
                .plot("ratio", charts::ratio)
                .plot("scaling", charts::scaling)
                .plot("functions", charts::functions)
                .plot("rings", charts::rings);
        List<String> names =
                IntStream.range(0, fields.size()).mapToObj(study::name).toList();
        String finding = new Verdict(study.sample(), criterion, inference, "Give --permutations 999.")
                .of(new CorrelogramClaims(names, r, ruler, criterion).of(test), "whole curve", test);
        String title = (cross ? "Cross-correlogram of " : "Correlogram of ") + String.join(" and ", names);
        return study.finish(s, study.story().build(title, finding, Story.Source.CHEN_2021));
    }

    private static CorrelogramSummary.Scaling scaling(Correlogram correlogram, ScalingRange range, double[] r) {
        PowerLaw pairs = range.fit(r, correlogram.pairs());
        return new CorrelogramSummary.Scaling(
                pairs.exponent(),
                range.fit(r, correlogram.geary()).exponent(),
                range.fit(r, correlogram.getis()).exponent(),
                r[range.from()],
                r[range.to() - 1],
                pairs.r2());
    }

    private static String suggestion(CorrelogramSummary.Scaling scaling) {
        return scaling.r2() >= ScalingRange.STRAIGHT && scaling.dimension() > 1e-9
                ? " (suggested)"
                : " (no straight stretch was found, so the exponents mean little)";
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

    private static Inference inference(Study study, Rings rings, boolean cross) {
        Request request = study.request();
        double pairs = Math.pow(study.size(), 2);
        int permutations = Testing.permutations(request);
        int shuffles = Testing.isAsked(request) || pairs * permutations <= CHEAP ? permutations : 0;
        if ((double) permutations * rings.count() > MOST_ENVELOPE_VALUES) {
            throw new InputException("An envelope at " + rings.count() + " distances takes at most "
                    + Words.count((long) MOST_ENVELOPE_VALUES / rings.count(), "permutation") + ".");
        }
        request.limits().expectWork(pairs * ((cross ? 5 : 3) + shuffles));
        return new Inference(permutations, shuffles, request.get(Settings.SEED), Alternative.ABSOLUTE);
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

    private static Layer table(Correlogram correlogram, double[] r, CorrelogramBounds bounds, CurveTest test) {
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
        columns.addAll(bounds.columns());
        columns.add(Column.of("RING_P", test.rings().p()));
        columns.add(Column.of("ACF_P", test.bands().p()));
        return Layer.table("correlogram", r.length, columns);
    }
}
