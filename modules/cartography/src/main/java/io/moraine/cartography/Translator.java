package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.cartography.internal.text.Phrasebook;
import io.moraine.support.text.Formatting;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The words of one figure in its language. It notes those that the language lacks. */
final class Translator implements UnaryOperator<String> {
    private final Phrasebook phrases;
    private final Set<String> names = new HashSet<>();
    private final Set<String> missed = new LinkedHashSet<>();
    private final Map<String, String> known = new HashMap<>();

    Translator(Outcome<?> outcome, FigureSettings settings) {
        phrases = settings.phrases;
        names.add(outcome.features().name());
        outcome.features().columns().forEach(column -> names.add(column.name()));
        outcome.presentation().names().forEach(names::add);
    }

    @Override
    public String apply(String english) {
        return known.computeIfAbsent(english, text -> phrases.translate(
                        text.replace("<=", "≤").replaceAll("(?<=[ (])-(?=\\d)", "−"), names, missed::add)
                .transform(TextStyle::powers));
    }

    /** Has a name left as it is. */
    void keep(String name) {
        names.add(name);
    }

    /** The user's own title is left as it is. */
    String title(FigureSettings settings, String own) {
        return settings.title == null ? apply(own) : settings.title;
    }

    /** Starts a line of its own, unless with a symbol such as p. */
    String line(String english) {
        String text = apply(english);
        return text.matches("[a-z]{2}.*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    List<String> warnings() {
        return missed.isEmpty()
                ? List.of()
                : List.of("The language has no phrase for: "
                        + Formatting.list(
                                missed.stream().map(text -> "'" + text + "'").toList()) + ".");
    }
}
