package io.moraine.analysis.internal.method.correlogram;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.GlobalFinding;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.variable.VariableOptions;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Length;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correlogram;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.Rings;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Autocorrelation or cross-correlation as a function of distance. */
public final class CorrelogramAnalysis implements Analysis<CorrelogramSummary> {
    public static final Method<CorrelogramSummary> METHOD = Method.named("correlogram", CorrelogramAnalysis::new)
            .help(
                    "Correlation against distance: how far does it reach?",
                    "provinces.shp --field GRP_PC --step 200km --plot acf.png")
            .product(Method.Product.TABLE)
            .requires(StudyOptions.FIELD)
            .takes(StudyOptions.Y.describedAs("A second field, for the cross-correlation function."))
            .takes(VariableOptions.ALL)
            .takes(RingOptions.ALL)
            .takes(StudyOptions.DEVIATION)
            .takes(StudyOptions.PERMUTATIONS, StudyOptions.SEED, StudyOptions.ALPHA)
            .takes(WeightsOptions.MEASURING)
            .table("correlogram", "A row for each distance.")
            .plot("acf", a -> a.captioned(a.charts.cumulative()))
            .plot("density", a -> a.captioned(a.charts.density()))
            .plot("ratio", a -> a.captioned(a.charts.ratio()))
            .plot("scaling", a -> a.captioned(a.charts.scaling()))
            .plot("functions", a -> a.captioned(a.charts.functions()))
            .plot("rings", a -> a.captioned(a.charts.rings()))
            .process(
                    "Correlogram",
                    "Correlogram",
                    "Tabulates autocorrelation, or cross-correlation with y, against distance.")
            .build();

    private static final double MOST_ENVELOPE_VALUES = 2e7;

    private final Study study;
    private final Request request;
    private final List<Message> fields;
    private final DistanceUnit distanceUnit;
    private final double[] r;
    private final int shuffles;
    private final Correlogram correlogram;
    private final CorrelogramSummary summary;
    private final CorrelogramCharts charts;

    private CorrelogramAnalysis(Layer layer, Request request) {
        this.request = request;
        List<String> named = Stream.concat(
                        Stream.of(request.get(StudyOptions.FIELD)), request.find(StudyOptions.Y).stream())
                .toList();
        study = Study.withDistances(layer, request, named);
        fields = IntStream.range(0, named.size()).mapToObj(study::name).toList();
        boolean cross = fields.size() == 2;
        Places places = study.geometry().distances();
        distanceUnit = study.geometry().distanceUnit();
        if (request.find(RingOptions.TO).isEmpty()) {
            study.geometry().checkStrays(places, 0.5 * places.span(), "range of distances", "{--to}");
        }
        Rings rings = RingOptions.rings(request, distanceUnit, places);
        r = rings.radii();
        shuffles = StudyOptions.plan(request).curves(study.size());
        checkCost(cross);
        Inference inference = study.inference(Deviation.POPULATION);
        correlogram = cross
                ? Correlogram.of(study.values(0), study.values(1), places, rings, inference)
                : Correlogram.of(study.values(0), places, rings, inference);
        describeWidestBand(places);
        summary = request.find(RingOptions.SCALING).map(this::summaryOver).orElseGet(correlogram::summary);
        var bounds = new CorrelogramBounds(correlogram, summary.band());
        charts = new CorrelogramCharts(
                table(bounds),
                distanceUnit,
                bounds,
                summary.scaling(),
                cross,
                TestSettings.of(request, Alternative.TWO_SIDED));
    }

    private List<Chart> captioned(List<Chart> plain) {
        return plain.stream()
                .map(chart -> chart.noting("{0}.", Message.of("Distances").append(": ", bands()))
                        .noting(study.presentation().sentence(Topic.VARIANT))
                        .noting(study.presentation().sentence(Topic.TEST)))
                .toList();
    }

    private Message bands() {
        return Message.of(
                        r.length == 1 ? "{0} band from {1} to {2}" : "{0} bands from {1} to {2}",
                        Formatting.count(r.length),
                        distanceUnit.format(r[0]),
                        distanceUnit.format(r[r.length - 1]))
                .append(", ", study.geometry().describeDistances());
    }

    private void checkCost(boolean cross) {
        if ((double) StudyOptions.plan(request).permutations() * r.length > MOST_ENVELOPE_VALUES) {
            throw new InputException("An envelope at " + r.length + " distances takes at most "
                    + Formatting.count((long) MOST_ENVELOPE_VALUES / r.length, "permutation") + ".");
        }
        request.expectWork(Math.pow(study.size(), 2) * ((cross ? 5 : 3) + shuffles));
    }

    private void describeWidestBand(Places places) {
        double last = r[r.length - 1];
        long links = (long) correlogram.pairs()[r.length - 1] - (request.get(RingOptions.DIAGONAL) ? study.size() : 0);
        if (links == 0) {
            throw new InputException("No two features are within " + distanceUnit.format(last)
                    + " of each other. Give a larger {--to}.");
        }
        int[] components = places.componentsWithin(last);
        int[] sizes = new int[components.length];
        Arrays.stream(components).forEach(component -> sizes[component]++);
        study.describeWeights(
                bands(),
                links,
                (int) Arrays.stream(sizes).filter(size -> size == 1).count(),
                components);
    }

    private CorrelogramSummary summaryOver(List<Length> ends) {
        double from = distanceUnit.measure(ends.get(0));
        double to = distanceUnit.measure(ends.get(1));
        try {
            return correlogram.summary(from, to);
        } catch (InputException tooShort) {
            throw new InputException(
                    "{--scaling} must cover at least two of the distances, which run from " + distanceUnit.format(r[0])
                            + " to " + distanceUnit.format(r[r.length - 1]) + ".",
                    tooShort);
        }
    }

    private Layer table(CorrelogramBounds bounds) {
        double[] density = correlogram.curve(Correlogram.Curve.DENSITY);
        double[] partialDensity = correlogram.curve(Correlogram.Curve.PARTIAL_DENSITY);
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("R", r),
                Column.of("PAIRS", correlogram.pairs()),
                Column.of("ACF", correlogram.curve(Correlogram.Curve.CUMULATIVE)),
                Column.of("PACF", correlogram.curve(Correlogram.Curve.PARTIAL)),
                Column.of("ACF_DENS", density),
                Column.of("PACF_DENS", partialDensity),
                Column.of(
                        "RATIO",
                        Vectors.of(
                                r.length, k -> partialDensity[k] == 0 ? Double.NaN : density[k] / partialDensity[k])),
                Column.of("GEARY", correlogram.geary()),
                Column.of("GEARY_DENS", Correlogram.Curve.DENSITY.from(correlogram.geary())),
                Column.of("GETIS", correlogram.getis()),
                Column.of("GETIS_DENS", Correlogram.Curve.DENSITY.from(correlogram.getis())),
                Column.of("RING_I", correlogram.ringIndices()),
                Column.of("RING_Z", correlogram.ringScores())));
        columns.addAll(bounds.columns());
        columns.add(Column.of("RING_P", correlogram.test().rings().p()));
        columns.add(Column.of("ACF_P", correlogram.test().bands().p()));
        return Layer.table("correlogram", r.length, columns);
    }

    @Override
    public Outcome<CorrelogramSummary> describe() {
        if (Arrays.stream(study.values(0)).anyMatch(value -> value < 0)) {
            study.sample().warn("{0} has negative values, so the Getis function is undefined.", study.name(0));
        }
        // The largest departure in either direction counts once, as an absolute value does.
        var testSettings =
                new TestSettings(request.get(StudyOptions.ALPHA), Alternative.ABSOLUTE, request.get(StudyOptions.SEED));
        CorrelogramSummary.Scaling scaling = summary.scaling();
        study.table(charts.table());
        study.presentation()
                .convention(
                        Topic.VARIANT,
                        Message.of(request.get(RingOptions.DIAGONAL) ? "with the diagonal" : "without the diagonal")
                                .clause(Formatting.option(request.get(RingOptions.TOTAL)) + " total"))
                .convention(Topic.TEST, Message.of("largest departure").append("; ", testSettings.describe(shuffles)))
                .p("p, whole curve", summary.pCurve())
                .robust(Double.NaN, summary.pSpectral(), summary.pPairs());
        charts.bounds()
                .state(
                        study,
                        new TestSettings(testSettings.alpha(), Alternative.TWO_SIDED, testSettings.seed()),
                        shuffles);
        study.presentation()
                .figure(
                        "Scaling range",
                        Message.of(
                                "{0} to {1}{2}",
                                distanceUnit.format(scaling.from()),
                                distanceUnit.format(scaling.to()),
                                origin(scaling)))
                .figure("Correlation dimension", scaling.dimension())
                .figure("Geary exponent", scaling.gearyExponent())
                .figure("Getis exponent", scaling.getisExponent())
                .caveat(
                        "RING_Z and the envelope take each distance by itself, so some stray by chance; the finding, and RING_P in the written table, allow for that. As values are centred, positive rings force negative ones elsewhere.");
        Message finding = new GlobalFinding(study.sample(), testSettings, shuffles, "Give {--permutations 999}.")
                .of(
                        new CorrelogramFindings(fields, r, distanceUnit, testSettings).of(correlogram.test()),
                        Headline.of("", Message.of("whole curve")),
                        correlogram.test());
        Message title = Message.of(
                charts.cross() ? "Cross-correlogram of {0}" : "Correlogram of {0}", Message.join(" and ", fields));
        return study.finish(summary, study.presentation().build(title, finding, Presentation.Source.CHEN_2021));
    }

    private Message origin(CorrelogramSummary.Scaling scaling) {
        if (request.find(RingOptions.SCALING).isPresent()) {
            return Message.EMPTY;
        }
        return scaling.r2() >= PowerLaw.STRAIGHT && scaling.dimension() > 1e-9
                ? Message.of(" (suggested)")
                : Message.of(" (no straight stretch was found, so the exponents mean little)");
    }
}
