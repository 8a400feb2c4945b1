package io.moraine.analysis.internal.method.weights;

import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.weights.WeightsOptions;
import io.moraine.analysis.summary.Conclusion;
import io.moraine.analysis.support.Analysis;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** The weights themselves: who neighbours whom. */
public final class WeightsAnalysis implements Analysis<Study, WeightsAnalysis.Counts, WeightsAnalysis.Counts> {
    public static final Method<Counts> METHOD = Method.named("weights", new WeightsAnalysis())
            .help(
                    "Describe, map and export the neighbours.",
                    "provinces.shp --weights knn:4 --id NAME -o knn4.gal --map graph.png")
            .product(Method.Product.WEIGHTS)
            .takes(WeightsOptions.ALL)
            .table("links", "A line for each directed link.")
            .plot("histogram", a -> histogramChart(a.result().neighbourCounts()))
            .process("Weights", "Neighbour links", "Draws a line from each feature to each of its neighbours.")
            .build();

    /** Links that are not in memory already get a table only up to this many. */
    private static final long MOST_COMPUTED = 10_000_000;

    private static final int MOST_LISTED = 20;

    public record Counts(
            int minNeighbours,
            double meanNeighbours,
            int maxNeighbours,
            boolean symmetric,
            Map<Integer, Integer> neighbourCounts) {}

    private WeightsAnalysis() {}

    @Override
    public Study prepare(Layer layer, Request request, RunContext context) {
        return StudyBuilder.read(layer, request, context, List.of()).weigh(2).build();
    }

    @Override
    public Counts compute(Study study, Workers workers) {
        SpatialWeights weights = study.weights();
        SortedMap<Integer, Integer> histogram = new TreeMap<>();
        IntStream.range(0, weights.size()).forEach(i -> histogram.merge(weights.neighbourCount(i), 1, Integer::sum));
        double mean = (double) weights.links() / weights.size();
        Map<Integer, Integer> counts = Collections.unmodifiableMap(histogram);
        return new Counts(histogram.firstKey(), mean, histogram.lastKey(), weights.isSymmetric(), counts);
    }

    @Override
    public Conclusion conclude(Study study, Counts counts) {
        return Conclusion.UNTESTED;
    }

    @Override
    public Outcome<Counts> present(Study study, Counts s, Conclusion conclusion, RunContext context) {
        var outcome = new OutcomeBuilder(study, conclusion, context);
        SpatialWeights weights = study.weights();
        outcome.attributes().whole("NEIGHBOURS", Vectors.of(weights.size(), weights::neighbourCount), false);
        List<String> ids = study.ids();
        if (study.rawWeights().isStored()
                || weights.links() <= Math.min(context.limits().links(), MOST_COMPUTED)) {
            outcome.table(links(study, ids, context.workers()));
        }
        String listed = s.neighbourCounts().entrySet().stream()
                .limit(MOST_LISTED)
                .map(e -> e.getKey() + ": " + e.getValue())
                .collect(Collectors.joining(", "));
        String layer = study.sample().layer().name();
        Message finding = Message.of(
                "{0} have {1}, {2} each on average.",
                Message.count(weights.size(), "feature"),
                Message.count(weights.links(), "directed link"),
                Formatting.number(s.meanNeighbours(), 3));
        String mean = Formatting.number(s.meanNeighbours());
        outcome.presentation()
                .title("Neighbours in {0}", layer)
                .mapTitle("Neighbour graph of {0}", layer)
                .finding(finding)
                .number("Neighbours", "min {0}, mean {1}, max {2}", s.minNeighbours(), mean, s.maxNeighbours())
                .number("Neighbours: features", s.neighbourCounts().size() > MOST_LISTED ? "{0}, ..." : "{0}", listed)
                .number("Symmetric before scaling", s.symmetric() ? "yes" : "no");
        return outcome.build(s, study.links(), true);
    }

    private static List<Chart> histogramChart(Map<Integer, Integer> histogram) {
        double[] counts = histogram.keySet().stream().mapToDouble(k -> k).toArray();
        double[] features = histogram.values().stream().mapToDouble(k -> k).toArray();
        return List.of(
                Chart.of("Neighbour counts", "Neighbours", "Features").add("", Chart.Mark.BARS, counts, features));
    }

    /** A row for each directed link, with a line from centroid to centroid. It holds no geometry of the layer. */
    private static Layer links(Study study, List<String> ids, Workers workers) {
        RawMatrix weights = study.rawWeights();
        // As in every file of weights: unscaled, unless each row is to sum to 1.
        NormalizedMatrix matrix = WeightsInternals.matrix(study.weights());
        double[] scale = matrix.isByRow() ? matrix.scale() : Vectors.of(weights.size(), i -> 1);
        int count = (int) weights.links();
        int[] from = new int[count];
        int[] to = new int[count];
        for (int i = 0, link = 0; i < weights.size(); i++) {
            for (int k = 0; k < weights.neighbourCount(i); k++) {
                from[link] = i;
                to[link++] = weights.neighbour(i, k);
            }
        }
        Layer layer = study.sample().layer();
        Crs crs = layer.crs();
        Centroids centres = Centroids.of(layer.shapes().subset(study.sample().rows()), crs.isGeographic(), workers);
        double[] first = crs.isLatitudeFirst() ? centres.y() : centres.x();
        double[] second = crs.isLatitudeFirst() ? centres.x() : centres.y();
        var factory = new GeometryFactory();
        IntFunction<Coordinate> centre = i -> new Coordinate(first[i], second[i]);
        Geometries lines = Geometries.computed("the_geom", LineString.class, count, k -> {
            Coordinate[] ends = {centre.apply(from[k]), centre.apply(to[k])};
            return Double.isNaN(ends[0].x + ends[1].x) ? null : factory.createLineString(ends);
        });
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Computed("FROM", String.class, k -> ids.get(from[k])),
                new Column.Computed("TO", String.class, k -> ids.get(to[k])),
                new Column.Computed("WEIGHT", Double.class, k -> scale[from[k]] * weights.weight(from[k], to[k]))));
        Set<List<Integer>> added = study.weights().addedLinks().stream()
                .flatMap(link -> Stream.of(List.of(link.from(), link.to()), List.of(link.to(), link.from())))
                .collect(Collectors.toSet());
        if (!added.isEmpty()) {
            columns.add(
                    new Column.Computed("ADDED", Integer.class, k -> added.contains(List.of(from[k], to[k])) ? 1 : 0));
        }
        return new Layer(
                new Layer.Origin("links"), count, columns, layer.geometries() == null ? null : lines, crs, null);
    }
}
