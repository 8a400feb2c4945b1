package io.moraine.analysis.internal.weights;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Keys;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Adds the links that a user names, and those that connect what is still cut off. */
final class LinkAdder {
    private final SampleGeometry geometry;
    private final SampleBuilder sample;

    LinkAdder(SampleGeometry geometry) {
        this.geometry = geometry;
        sample = geometry.sample();
    }

    static String requirePair(String text) {
        if (!text.matches("(?s).*\\S.*[,，].*\\S.*")) {
            throw new IllegalArgumentException("name two features, as in Hainan,Guangdong");
        }
        return text;
    }

    SpatialWeights withAddedLinks(SpatialWeights weights) {
        List<String> named = geometry.request().all(WeightsOptions.LINK);
        SpatialWeights linked = named.isEmpty() ? weights : weights.linked(pairs(named));
        return geometry.request().get(WeightsOptions.CONNECT) ? linked.connected(geometry.outlines()) : linked;
    }

    /** Warns of each named link that the finished weights did not need. */
    void checkNeed(SpatialWeights weights) {
        List<String> named = geometry.request().all(WeightsOptions.LINK);
        for (String text : named) {
            for (int[] pair : pairs(List.of(text))) {
                if (weights.addedLinks().stream()
                        .noneMatch(link -> Set.of(link.from(), link.to()).equals(Set.of(pair[0], pair[1])))) {
                    String when = "on " + weights.description() + ", where the two are neighbours already";
                    sample.relay(Formatting.noEffect("The link " + text, when));
                }
            }
        }
    }

    private int[][] pairs(List<String> named) {
        Column field = sample.label()
                .orElseThrow(() -> new InputException(
                        "{--link} needs {--id}: the field of " + sample.layer().name() + " that names the features."));
        List<String> keys = Keys.of(sample.layer(), field);
        int[] placeOfRow = Keys.invert(sample.rows(), keys.size());
        List<int[]> pairs = new ArrayList<>();
        for (String text : named) {
            int[] rows = rows(text, field, keys);
            int[] absent =
                    Arrays.stream(rows).filter(row -> placeOfRow[row] < 0).toArray();
            if (absent.length == 0) {
                pairs.add(Arrays.stream(rows).map(row -> placeOfRow[row]).toArray());
            } else {
                sample.warn(
                        "The link {0} was not made, because the analysis leaves out {1}.", text, sample.names(absent));
            }
        }
        return pairs.toArray(int[][]::new);
    }

    /** A name may hold a comma itself, so each is tried as the divide. */
    private int[] rows(String text, Column field, List<String> keys) {
        List<String> unknown = List.of();
        for (MatchResult comma : Pattern.compile("[,，]").matcher(text).results().toList()) {
            List<String> names = List.of(
                    text.substring(0, comma.start()).strip(),
                    text.substring(comma.end()).strip());
            int[] rows = names.stream()
                    .mapToInt(name -> sample.match(List.of(name), keys)[0])
                    .toArray();
            List<String> lacking = Keys.unmatched(names, rows);
            if (lacking.isEmpty() && rows[0] == rows[1]) {
                throw new InputException("Cannot link " + text + ": no feature is its own neighbour.");
            }
            if (lacking.isEmpty()) {
                return rows;
            }
            unknown = unknown.isEmpty() || lacking.size() < unknown.size() ? lacking : unknown;
        }
        if (unknown.stream().anyMatch(keys::contains)) {
            Keys.ofFeatures(sample.layer(), field);
        }
        throw new InputException("Cannot link " + text + ": no feature has the " + field.name() + " "
                + Keys.describe(unknown, keys) + ". Check the spelling and {--id}.");
    }
}
