package io.moraine.cartography.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The translations of templates, from a file with lines of {@code English => other}. On both sides {0}, {1} and so on
 * stand for the arguments of a {@link Message}.
 */
public final class Phrasebook {
    public static final Phrasebook ENGLISH = new Phrasebook("");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private final Map<String, String> translations = new HashMap<>();

    public Phrasebook(String file) {
        List<String> lines = file.replace("\uFEFF", "").lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            String[] sides = lines.get(k).strip().split(" +=> +", 2);
            if (sides[0].isEmpty() || sides[0].startsWith("#")) {
                continue;
            }
            List<String> places = placeholders(sides[0]);
            if (sides.length < 2
                    || !places.containsAll(placeholders(sides[1]))
                    || sides[0].matches("\\{\\d}|.*\\{\\d}\\{\\d}.*")) {
                throw new InputException(
                        "Line " + (k + 1)
                                + " of the language file is not 'English => translation', with the same numbered parts on both sides.");
            }
            translations.put(renumbered(sides[0], places), renumbered(sides[1], places));
        }
    }

    private static List<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).toList();
    }

    /** A file may number the parts in any way, while a template counts them from 0. */
    private static String renumbered(String text, List<String> places) {
        return PLACEHOLDER.matcher(text).replaceAll(place -> "{" + places.indexOf(place.group()) + "}");
    }

    /** Loads a bundled phrasebook by its file name without the extension; empty if there is none. */
    public static Optional<Phrasebook> bundled(String name) {
        try (InputStream in = name.matches("[a-z]+") ? Phrasebook.class.getResourceAsStream(name + ".txt") : null) {
            return in == null ? Optional.empty() : Optional.of(new Phrasebook(new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean isEmpty() {
        return translations.isEmpty();
    }

    /** The translation of a template, or of a whole text. */
    public Optional<String> find(String english) {
        return Optional.ofNullable(translations.get(english));
    }
}
