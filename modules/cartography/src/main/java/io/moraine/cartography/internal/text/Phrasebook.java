package io.moraine.cartography.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Replaces English phrases by those of a file. A line is {@code English => other}, and {0}, {1}... stand for parts that
 * are looked up in their turn. Of all the ways to read a text, the one that leaves the fewest letters as they were is
 * taken.
 */
public final class Phrasebook {
    public static final Phrasebook ENGLISH = new Phrasebook("");

    private static final Pattern PART = Pattern.compile("\\{(\\d)}");

    /** The fixed text around the parts, and their numbers. */
    private record Phrase(List<String> around, List<Integer> parts, String other) {}

    /** With the pieces that stay in English. */
    private record Reading(String text, List<String> left) {
        int cost() {
            return left.stream()
                    .mapToInt(piece -> (int) piece.chars()
                                    .filter(c -> c == ' ' || Character.isLetter(c) || c == ',' || c == ';')
                                    .count()
                            + (piece.endsWith(".") ? 1 : 0))
                    .sum();
        }
    }

    private final Map<String, String> whole = new HashMap<>();
    private final List<Phrase> phrases = new ArrayList<>();

    public Phrasebook(String file) {
        List<String> lines = file.replace("\uFEFF", "").lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            String[] sides = lines.get(k).strip().split(" +=> +", 2);
            if (sides[0].isEmpty() || sides[0].startsWith("#")) {
                continue;
            }
            List<Integer> parts = parts(sides[0]);
            if (sides.length < 2
                    || !parts.containsAll(parts(sides[1]))
                    || sides[0].matches("\\{\\d}|.*\\{\\d}\\{\\d}.*")) {
                throw new InputException(
                        "Line " + (k + 1)
                                + " of the language file is not 'English => translation', with the same numbered parts on both sides.");
            }
            if (parts.isEmpty()) {
                whole.put(sides[0], sides[1]);
            } else {
                phrases.add(new Phrase(List.of(PART.split(sides[0], -1)), parts, sides[1]));
            }
        }
        phrases.sort(Comparator.comparingInt(
                phrase -> -String.join("", phrase.around()).length()));
    }

    private static List<Integer> parts(String text) {
        return PART.matcher(text)
                .results()
                .map(part -> Integer.valueOf(part.group(1)))
                .toList();
    }

    /** One that Moraine has, by its file name without the ending. */
    public static Optional<Phrasebook> bundled(String name) {
        try (InputStream in = name.matches("[a-z]+") ? Phrasebook.class.getResourceAsStream(name + ".txt") : null) {
            return in == null ? Optional.empty() : Optional.of(new Phrasebook(new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What stands for a text as a whole, with its parts as they are. */
    public Optional<String> lookUp(String text) {
        return Optional.ofNullable(whole.get(text)).or(() -> phrases.stream()
                .flatMap(phrase -> splits(phrase, text, 0, 0).limit(1).map(parts -> fill(phrase, parts)))
                .findFirst());
    }

    /** Names in the user's data are never replaced within a phrase. {@code missed} hears what has no phrase. */
    public String translate(String text, Set<String> names, Consumer<String> missed) {
        if (whole.isEmpty() && phrases.isEmpty()) {
            return text;
        }
        Reading reading = read(text, names, new HashMap<>());
        reading.left().stream()
                .filter(piece -> piece.matches(".*\\b[A-Z]?[a-z]{3,}\\b.*"))
                .forEach(missed);
        return reading.text();
    }

    private Reading read(String text, Set<String> names, Map<String, Reading> known) {
        if (whole.containsKey(text)) {
            return new Reading(whole.get(text), List.of());
        }
        Reading best = known.get(text);
        if (best == null) {
            best = new Reading(
                    text, names.contains(text) || text.matches("[-−\\d.,e]*(?<!\\.)") ? List.of() : List.of(text));
            for (Phrase phrase : phrases) {
                for (List<String> parts : splits(phrase, text, 0, 0).toList()) {
                    List<Reading> readings = parts.stream()
                            .map(part -> names.contains(part) ? new Reading(part, List.of()) : read(part, names, known))
                            .toList();
                    var reading = new Reading(
                            fill(phrase, readings.stream().map(Reading::text).toList()),
                            readings.stream()
                                    .flatMap(part -> part.left().stream())
                                    .toList());
                    best = reading.cost() < best.cost() ? reading : best;
                }
            }
            known.put(text, best);
        }
        return best;
    }

    /** Every way in which the text from a place on is the phrase from its k-th fixed piece on. */
    private static Stream<List<String>> splits(Phrase phrase, String text, int k, int from) {
        String fixed = phrase.around().get(k);
        if (!text.startsWith(fixed, from)
                || !text.endsWith(phrase.around().get(phrase.parts().size()))) {
            return Stream.empty();
        }
        int start = from + fixed.length();
        if (k == phrase.parts().size()) {
            return start == text.length() ? Stream.of(List.of()) : Stream.empty();
        }
        return IntStream.rangeClosed(start + 1, text.length()).boxed().flatMap(end -> splits(phrase, text, k + 1, end)
                .map(rest -> Stream.concat(Stream.of(text.substring(start, end)), rest.stream())
                        .toList()));
    }

    private static String fill(Phrase phrase, List<String> parts) {
        return PART.matcher(phrase.other())
                .replaceAll(part ->
                        Matcher.quoteReplacement(parts.get(phrase.parts().indexOf(Integer.valueOf(part.group(1))))));
    }
}
