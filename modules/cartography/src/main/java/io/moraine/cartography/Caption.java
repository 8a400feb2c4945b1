package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.support.text.Message;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The sentences under a figure, which let it be read apart from its analysis. */
final class Caption {
    private static final List<Topic> OF_THE_METHOD = List.of(
            Topic.RATE,
            Topic.CHANGE,
            Topic.DEPENDENCE,
            Topic.BREAKS,
            Topic.NEIGHBOURHOOD,
            Topic.STANDARDISED,
            Topic.PATTERNS);

    private final Outcome<?> outcome;
    private final Presentation presentation;
    private final Set<Message> sentences = new LinkedHashSet<>();

    Caption(Outcome<?> outcome) {
        this.outcome = outcome;
        presentation = outcome.presentation();
    }

    Caption add(Message sentence) {
        sentences.add(sentence);
        return this;
    }

    Caption add(String template, Object... arguments) {
        return add(Message.of(template, arguments));
    }

    /** Adds the sentences that say which weights were used and how the variable was derived. */
    Caption method() {
        if (!outcome.weights().description().isEmpty()) {
            Message weights = presentation
                    .convention(Topic.WEIGHTS)
                    .map(Convention::brief)
                    .orElse(outcome.weights().description());
            add(Convention.of(Topic.WEIGHTS, weights.append("; ", text(Topic.NORMALISATION)))
                    .sentence());
        }
        OF_THE_METHOD.forEach(this::state);
        return this;
    }

    private Message text(Topic topic) {
        return presentation.convention(topic).map(Convention::text).orElse(Message.EMPTY);
    }

    /** Adds the sentence that the result has on a topic, if it has one. */
    Caption state(Topic topic) {
        presentation.convention(topic).map(Convention::sentence).ifPresent(this::add);
        return this;
    }

    /** Adds the sentences that describe the local test behind a view's classes, if it has one. */
    Caption localTest(LocalView view, FigureSettings settings) {
        if (HotSpotClasses.areShown(view, settings)) {
            return add("The classes are those of z under the normal distribution, two-sided and uncorrected.");
        }
        LocalView.Tested tested = view.tested();
        if (tested == null) {
            return this;
        }
        if (!tested.isTest()) {
            return untested();
        }
        state(Topic.LOCAL_STATISTIC).add("{0}.", Message.of("Local test").append(": ", text(Topic.TEST)));
        Message clusters = text(Topic.CLUSTERS);
        if (!clusters.isEmpty()) {
            add(new Message("Clusters " + clusters.template() + ".", clusters.arguments()));
        }
        return state(Topic.TOGETHER_OR_APART);
    }

    Caption untested() {
        return add("The colours show no test.");
    }

    /** Adds how the global p-value under the title was found, unless the figure does not show one. */
    Caption globalTest(FigureSettings settings) {
        Headline headline = presentation.headline();
        if ("".equals(settings.title) || headline == null) {
            return this;
        }
        return headline.robust()
                ? add(
                        "The global p is the larger of two: against unrelated fields that are each autocorrelated, and against pairs of values placed at random.")
                : state(Topic.GLOBAL_TEST);
    }

    /** Translates and joins the sentences. Chinese takes no space after its full stop. */
    String text(FigureSettings settings, Translator translator) {
        return settings.caption
                ? sentences.stream()
                        .map(translator)
                        .collect(Collectors.joining(" "))
                        .replace("。 ", "。")
                : "";
    }
}
