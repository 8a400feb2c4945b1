package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences under a figure, which let it be read apart from its analysis. */
final class Caption {
    private final Outcome<?> outcome;
    private final Presentation presentation;
    private final Map<String, String> conventions;
    private final Set<String> sentences = new LinkedHashSet<>();

    Caption(Outcome<?> outcome) {
        this.outcome = outcome;
        presentation = outcome.presentation();
        conventions = presentation.conventions();
    }

    Caption add(String sentence) {
        sentences.add(sentence);
        return this;
    }

    /** The weights, and how the variable was made. */
    Caption method() {
        if (!outcome.weights().description().isEmpty()) {
            // Attributes go by the numbers of several weights, but panels by their names.
            add("Weights: "
                    + conventions
                            .getOrDefault("Weights", outcome.weights().description())
                            .replaceAll("\\bW\\d+: ", "") + "; " + conventions.get("Normalisation") + ".");
        }
        Stream.of("Rate", "Change", "Dependence", "Breaks", "Neighbourhood", "Standardised", "Patterns")
                .forEach(this::state);
        return this;
    }

    /** What follows a semicolon is advice on options. */
    private void state(String topic) {
        if (conventions.containsKey(topic)) {
            add(topic + ": " + conventions.get(topic).split(";", -1)[0] + ".");
        }
    }

    /** The test behind a view's classes, if it has one. */
    Caption localTest(LocalView view, FigureSettings settings) {
        if (HotSpotClasses.areShown(view, settings)) {
            return add("The classes are those of z under the normal distribution, two-sided and uncorrected.");
        }
        LocalView.Tested tested = view.tested();
        if (tested == null) {
            return this;
        }
        if (tested.method().isEmpty()) {
            return untested();
        }
        state("Local statistic");
        add("Local test: " + conventions.get("Test") + ".");
        if (conventions.containsKey("Clusters")) {
            add("Clusters " + conventions.get("Clusters") + ".");
        }
        state("Together or apart");
        return this;
    }

    /** Of the indices in a trend, which are hollow where it finds nothing. */
    Caption test() {
        state("Test");
        return this;
    }

    Caption untested() {
        return add("The colours show no test.");
    }

    /** Where the p-value under the title comes from, if not from the same permutations. */
    Caption globalTest(FigureSettings settings) {
        if ("".equals(settings.title) || presentation.headline().isEmpty()) {
            return this;
        }
        if (presentation.figures().containsKey("p, robust")) {
            return add(
                    "The global p is the larger of two: against unrelated fields that are each autocorrelated, and against pairs of values placed at random.");
        }
        state("Global test");
        return this;
    }

    String text(FigureSettings settings, Translator words) {
        return settings.caption
                ? sentences.stream().map(words).collect(Collectors.joining(" ")).replace("。 ", "。")
                : "";
    }
}
