package io.moraine.analysis.internal.method.correlogram;

import io.moraine.InputException;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.internal.weights.SampleGeometry;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.RunContext;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Rings;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.Places;
import java.util.List;

/**
 * The prepared data of a correlogram.
 *
 * @param distances says how those were measured
 */
record CorrelogramData(Study study, Places places, Rings rings, DistanceUnit unit, Message distances) {
    private static final double MOST_ENVELOPE_VALUES = 2e7;

    static CorrelogramData read(Layer layer, Request request, RunContext context) {
        boolean cross = request.find(StudyOptions.Y).isPresent();
        List<Option<String>> fields = cross ? List.of(StudyOptions.FIELD, StudyOptions.Y) : List.of(StudyOptions.FIELD);
        StudyBuilder builder =
                StudyBuilder.read(layer, request, context, fields).locate();
        SampleGeometry geometry = builder.geometry();
        Places places = geometry.distances();
        if (request.find(RingOptions.TO).isEmpty()) {
            geometry.checkOutliers(places, 0.5 * places.span(), "range of distances", "{--to}");
        }
        Rings rings = RingOptions.rings(request, geometry.distanceUnit(), places);
        Study study = builder.standardise(Deviation.POPULATION).build();
        int count = rings.radii().length;
        if ((double) study.plan().permutations() * count > MOST_ENVELOPE_VALUES) {
            throw new InputException("An envelope at " + count + " distances takes at most "
                    + Formatting.count((long) MOST_ENVELOPE_VALUES / count, "permutation") + ".");
        }
        int shuffles = study.plan().curves(study.size());
        context.expectWork(Math.pow(study.size(), 2) * ((cross ? 5 : 3) + shuffles));
        // The largest departure in either direction counts once, as an absolute value does.
        Study tested = study.withGlobalTest(TestSettings.fixed(request, Alternative.ABSOLUTE), shuffles);
        return new CorrelogramData(tested, places, rings, geometry.distanceUnit(), geometry.describeDistances());
    }

    boolean isCross() {
        return study.variables().size() == 2;
    }

    /** The first distance, with its unit. */
    String first() {
        return unit.format(rings.radii()[0]);
    }

    /** The last distance. */
    double reach() {
        return Vectors.largestMagnitude(rings.radii());
    }

    Message bands() {
        int count = rings.radii().length;
        String template = count == 1 ? "{0} band from {1} to {2}" : "{0} bands from {1} to {2}";
        return Message.of(template, Formatting.count(count), first(), unit.format(reach()))
                .append(", ", distances);
    }
}
