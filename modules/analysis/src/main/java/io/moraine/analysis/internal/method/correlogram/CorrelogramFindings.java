package io.moraine.analysis.internal.method.correlogram;

import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.statistics.CurveTest;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Words what the test of a whole correlogram found. It names only distances that are significant after correction. */
record CorrelogramFindings(List<Message> fields, double[] radii, DistanceUnit distanceUnit, TestSettings testSettings) {
    private boolean cross() {
        return fields.size() == 2;
    }

    FindingTemplates of(CurveTest test) {
        Message shows = Message.of(cross() ? "{0} show" : "{0} shows", Message.join(" and ", fields));
        Message noun = Message.of(cross() ? "cross-correlation" : "spatial autocorrelation");
        Message found = Message.of("{0} {1}: {2}", shows, noun, where(test));
        return FindingTemplates.signed(
                found, found, shows, Message.of("{0} up to {1}", noun, distanceUnit.format(radii[radii.length - 1])));
    }

    private Message where(CurveTest test) {
        List<Message> rings = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<String> ends = significant(test.rings())
                    .filter(k -> sign * test.rings().z()[k] > 0)
                    .mapToObj(k -> distanceUnit.format(radii[k]))
                    .toList();
            if (!ends.isEmpty()) {
                rings.add(Message.of(
                        "{0} in the {1} ending at {2}",
                        direction(sign), Message.of(ends.size() == 1 ? "ring" : "rings"), Formatting.list(ends)));
            }
        }
        if (!rings.isEmpty()) {
            return Message.join("; and ", rings);
        }
        return significant(test.bands())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(test.bands().z()[k])))
                .map(k -> Message.of(
                        "{0} over all pairs within {1}", direction(test.bands().z()[k]), distanceUnit.format(radii[k])))
                .orElse(Message.of("no one distance accounts for it"));
    }

    private IntStream significant(CurveTest.Departures departures) {
        return IntStream.range(0, radii.length)
                .filter(k -> testSettings.rejects(departures.p()[k]));
    }

    private static Message direction(double z) {
        return z > 0 ? Message.of("positive") : Message.of("negative");
    }
}
