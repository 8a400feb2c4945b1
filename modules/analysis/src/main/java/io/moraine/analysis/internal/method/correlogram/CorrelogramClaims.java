package io.moraine.analysis.internal.method.correlogram;

import io.moraine.analysis.internal.study.Claims;
import io.moraine.analysis.internal.study.Criterion;
import io.moraine.layer.support.Ruler;
import io.moraine.statistics.CurveTest;
import io.moraine.support.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Words what the test of a whole correlogram found. It names only distances that are significant after correction. */
record CorrelogramClaims(List<String> fields, double[] radii, Ruler ruler, Criterion criterion) {
    private boolean cross() {
        return fields.size() == 2;
    }

    Claims of(CurveTest test) {
        String shows = String.join(" and ", fields) + (cross() ? " show" : " shows");
        String noun = cross() ? "cross-correlation" : "spatial autocorrelation";
        String found = shows + " " + noun + ": " + where(test);
        return Claims.signed(found, found, shows, noun + " up to " + ruler.format(radii[radii.length - 1]));
    }

    private String where(CurveTest test) {
        List<String> rings = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<String> ends = significant(test.rings())
                    .filter(k -> sign * test.rings().z()[k] > 0)
                    .mapToObj(k -> ruler.format(radii[k]))
                    .toList();
            if (!ends.isEmpty()) {
                rings.add(direction(sign) + " in the " + (ends.size() == 1 ? "ring" : "rings") + " ending at "
                        + Words.list(ends));
            }
        }
        if (!rings.isEmpty()) {
            return String.join("; and ", rings);
        }
        return significant(test.bands())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(test.bands().z()[k])))
                .map(k -> direction(test.bands().z()[k]) + " over all pairs within " + ruler.format(radii[k]))
                .orElse("no one distance accounts for it");
    }

    private IntStream significant(CurveTest.Departures departures) {
        return IntStream.range(0, radii.length)
                .filter(k -> criterion.rejects(departures.p()[k]));
    }

    private static String direction(double z) {
        return z > 0 ? "positive" : "negative";
    }
}
