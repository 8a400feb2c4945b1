package io.moraine.analysis.internal.study;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.weights.SampleGeometry;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.SpatialWeights;
import java.util.List;
import java.util.stream.Collectors;

/** Reports the links that were named, or that connect islands. */
final class AddedLinks {

    private static final int MOST_TOLD = 60;

    private AddedLinks() {}

    /** Lists them among the conventions, and returns them. */
    static List<Outcome.Added> state(
            SpatialWeights weights, SampleGeometry geometry, SampleBuilder sample, Presentation.Builder presentation) {
        List<Outcome.Added> added = weights.addedLinks().stream()
                .map(link -> new Outcome.Added(
                        sample.name(sample.rows()[link.from()]), sample.name(sample.rows()[link.to()]), link.gap()))
                .toList();
        if (!added.isEmpty()) {
            presentation.convention(
                    Topic.ADDED_LINKS,
                    "{0}{1}",
                    added.stream()
                            .limit(MOST_TOLD)
                            .map(link -> link.from() + " to " + link.to()
                                    + (Double.isNaN(link.gap()) ? "" : " (" + geometry.formatGap(link.gap()) + ")"))
                            .collect(Collectors.joining("; ")),
                    added.size() > MOST_TOLD
                            ? Message.of(
                                    "; and {0} more, which the JSON lists", Formatting.count(added.size() - MOST_TOLD))
                            : Message.EMPTY);
        }
        return added;
    }
}
