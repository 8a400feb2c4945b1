package io.moraine.analysis.internal.method;

import io.moraine.InputException;
import io.moraine.analysis.NeighbourSummary;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.analysis.internal.study.Sample;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.view.Chart;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Crs;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Geometries;
import io.moraine.layer.spi.Keys;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Vectors;
import io.moraine.spi.text.Words;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.internal.Weights;
import io.moraine.weights.internal.geometry.Centroids;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** The weights themselves: who neighbours whom. */
public final class WeightsAnalysis {
    private WeightsAnalysis() {}

    public static Outcome<NeighbourSummary> run(Layer layer, Request request) {
        var sample = new Sample(layer, request);
        Study study = Study.withWeights(sample, List.of(), 2);
        Weights weights = study.matrix().raw();
        int n = study.size();
        double[] counts = Vectors.of(n, weights::neighbourCount);
        SortedMap<Integer, Integer> histogram = new TreeMap<>();
        Arrays.stream(counts).forEach(count -> histogram.merge((int) count, 1, Integer::sum));
        var s = new NeighbourSummary(
                histogram.firstKey(),
                (double) weights.links() / n,
                histogram.lastKey(),
                weights.isSymmetric(),
                Collections.unmodifiableMap(histogram));
        study.attributes().whole("NEIGHBOURS", counts, false);
        Optional<Column> id = request.find(Settings.ID).map(field -> Fields.require(layer, field));
        Optional<List<String>> keys = id.map(column -> Keys.unique(layer, column));
        List<String> ids = Arrays.stream(sample.rows())
                .mapToObj(row -> keys.map(all -> all.get(row)).orElse(Integer.toString(row + 1)))
                .toList();
        if (ids.stream().anyMatch(String::isBlank)) {
            throw new InputException(
                    "Field " + request.get(Settings.ID) + " is empty for some features, so it cannot identify them.");
        }
        if (weights instanceof SparseWeights
                || weights.links() <= Math.min(request.limits().links(), 10_000_000)) {
            study.table(links(study, ids));
        }
        study.story()
                .figure(
                        "Neighbours",
                        "min " + s.minNeighbours() + ", mean " + Words.number(s.meanNeighbours()) + ", max "
                                + s.maxNeighbours())
                .figure(
                        "Neighbours: features",
                        histogram.entrySet().stream()
                                        .limit(20)
                                        .map(e -> e.getKey() + ": " + e.getValue())
                                        .collect(Collectors.joining(", "))
                                + (histogram.size() > 20 ? ", ..." : ""))
                .figure("Symmetric before scaling", s.symmetric() ? "yes" : "no")
                .plot(
                        "histogram",
                        () -> List.of(Chart.of(
                                "Neighbour counts",
                                "Neighbours",
                                "Features",
                                new Chart.Series(
                                        "",
                                        Chart.Mark.BARS,
                                        histogram.keySet().stream()
                                                .mapToDouble(k -> k)
                                                .toArray(),
                                        histogram.values().stream()
                                                .mapToDouble(k -> k)
                                                .toArray()))));
        String finding = Words.count(n, "feature") + " have " + Words.count(weights.links(), "directed link") + ", "
                + Words.number(s.meanNeighbours(), 3) + " each on average.";
        return study.finish(
                s,
                study.story().build("Neighbours in " + layer.name(), finding),
                new Outcome.Graph(
                        study.matrix(),
                        ids,
                        id.map(Column::name).orElse(null),
                        study.attributes().writtenRows()));
    }

    /** A row for each directed link, made when it is read, with a line from centroid to centroid. */
    private static Layer links(Study study, List<String> ids) {
        Weights weights = study.matrix().raw();
        double[] scale = study.matrix().scale();
        int count = (int) weights.links();
        int[] from = new int[count];
        int[] to = new int[count];
        for (int i = 0, link = 0; i < weights.size(); i++) {
            for (int k = 0; k < weights.neighbourCount(i); k++) {
                from[link] = i;
                to[link++] = weights.neighbour(i, k);
            }
        }
        Crs crs = study.sample().layer().crs();
        Centroids centres = study.space().centroids();
        double[] first = crs.isLatitudeFirst() ? centres.y() : centres.x();
        double[] second = crs.isLatitudeFirst() ? centres.x() : centres.y();
        var factory = new GeometryFactory();
        Geometries lines = Geometries.computed(
                "the_geom",
                LineString.class,
                count,
                k -> Double.isNaN(first[from[k]] + first[to[k]])
                        ? null
                        : factory.createLineString(new Coordinate[] {
                            new Coordinate(first[from[k]], second[from[k]]), new Coordinate(first[to[k]], second[to[k]])
                        }));
        List<Column> columns = List.of(
                new Column.Computed("FROM", String.class, k -> ids.get(from[k])),
                new Column.Computed("TO", String.class, k -> ids.get(to[k])),
                new Column.Computed("WEIGHT", Double.class, k -> scale[from[k]] * weights.weight(from[k], to[k])));
        return new Layer(
                new Layer.Origin("links"),
                count,
                columns,
                study.sample().layer().geometries() == null ? null : lines,
                crs,
                null);
    }
}
