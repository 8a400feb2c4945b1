package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.WeightsKind.Trait;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.RunContext;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Length;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Features that touch, up to some order. */
final class ContiguityKind {
    static final WeightsKind QUEEN = kind("queen", SpatialWeights::queen);
    static final WeightsKind ROOK = kind("rook", SpatialWeights::rook);

    private ContiguityKind() {}

    private static WeightsKind kind(String name, Function<Places, SpatialWeights> rule) {
        WeightsKind.Parser parser = argument -> {
            int order =
                    argument.map(text -> (int) Option.parseWhole(text, 1, 1000)).orElse(1);
            return geometry -> build(geometry, name, rule, order);
        };
        return new WeightsKind(name, name + "[:ORDER]", parser, Trait.BORDERS, Trait.SPARSE);
    }

    /**
     * Who touches whom does not depend on who else has a value, so all the periods with the same geometry take theirs
     * from one search.
     */
    private static SpatialWeights shared(
            SampleGeometry geometry, String name, Function<SampleGeometry, SpatialWeights> touching) {
        SampleBuilder sample = geometry.sample();
        RunContext context = sample.context();
        SpatialWeights all = context.cache().get(SpatialWeights.class, List.of(sample.layer(), name), () -> {
            var whole = new SampleBuilder(sample.layer(), sample.request(), context.branch());
            return touching.apply(new SampleGeometry(whole));
        });
        IntStream places = Arrays.stream(sample.rows()).map(row -> Arrays.binarySearch(sample.selected(), row));
        return all.size() == sample.rows().length ? all : all.subset(places.toArray());
    }

    private static SpatialWeights build(
            SampleGeometry geometry, String name, Function<Places, SpatialWeights> rule, int order) {
        Layer layer = geometry.sample().layer();
        if (layer.shapes().dimension() == 0) {
            throw new InputException(name + " weights need polygons or lines, but " + layer.name() + " has "
                    + (layer.shapes().partCount() == 0 ? "no geometry" : "points")
                    + ". Use {--weights knn:K}, band or power.");
        }
        Optional<Length> given = geometry.request().find(WeightsOptions.SNAP);
        double snap = given.isEmpty() ? 0 : geometry.unitOfGeometries().measure(given.get());
        // Undoing a projection would bend the straight edges on which exact T-junctions rely.
        Function<SampleGeometry, SpatialWeights> touching = where ->
                rule.apply(snap == 0 ? where.geometries() : where.measured().snap(snap));
        SpatialWeights first =
                geometry.context().isRepeated() ? shared(geometry, name, touching) : touching.apply(geometry);
        if (given.isEmpty()) {
            BorderGapFinder.check(geometry, rule, first);
        }
        SpatialWeights all =
                order == 1 ? first : geometry.linkAdder().withAddedLinks(first).upToOrder(order);
        if (snap == 0) {
            return all;
        }
        String tolerance = geometry.unitOfGeometries().format(snap);
        return WeightsInternals.withClause(all, Message.of("snapping {0}", tolerance));
    }
}
