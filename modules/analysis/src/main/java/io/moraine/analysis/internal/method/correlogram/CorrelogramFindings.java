package io.moraine.analysis.internal.method.correlogram;

import io.moraine.analysis.internal.study.FindingTemplates;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.statistics.CurveTest;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Words what the test of a whole correlogram found. It names only distances that are significant after correction. */
record CorrelogramFindings(List<String> fields, double[] radii, DistanceUnit distanceUnit, TestSettings testSettings) {
    private boolean cross() {
        return fields.size() == 2;
    }

    FindingTemplates of(CurveTest test) {
        String shows = String.join(" and ", fields) + (cross() ? " show" : " shows");
        String noun = cross() ? "cross-correlation" : "spatial autocorrelation";
        String found = shows + " " + noun + ": " + where(test);
        return FindingTemplates.signed(
                found, found, shows, noun + " up to " + distanceUnit.format(radii[radii.length - 1]));
    }

    private String where(CurveTest test) {
        List<String> rings = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<String> ends = significant(test.rings())
                    .filter(k -> sign * test.rings().z()[k] > 0)
                    .mapToObj(k -> distanceUnit.format(radii[k]))
                    .toList();
            if (!ends.isEmpty()) {
                rings.add(direction(sign) + " in the " + (ends.size() == 1 ? "ring" : "rings") + " ending at "
                        + Formatting.list(ends));
            }
        }
        if (!rings.isEmpty()) {
            return String.join("; and ", rings);
        }
        return significant(test.bands())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(test.bands().z()[k])))
                .map(k -> direction(test.bands().z()[k]) + " over all pairs within " + distanceUnit.format(radii[k]))
                .orElse("no one distance accounts for it");
    }

    private IntStream significant(CurveTest.Departures departures) {
        return IntStream.range(0, radii.length)
                .filter(k -> testSettings.rejects(departures.p()[k]));
    }

    private static String direction(double z) {
        return z > 0 ? "positive" : "negative";
    }
}
