package io.moraine.cartography;

import io.moraine.cartography.internal.page.TextStyle;
import io.moraine.cartography.internal.text.Phrasebook;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Translates and typesets the messages of one figure, and records the templates that have no translation. */
final class Translator implements Function<Message, String> {
    /** Matches a word. A template without any, such as "R²", needs no translation. */
    private static final Pattern WORD = Pattern.compile("\\b[A-Z]?[a-z]{3,}\\b");

    private static final Pattern MINUS = Pattern.compile("(?<![^ (])-(?=\\d)");

    private final Phrasebook phrases;
    /** A user's own phrases may translate names from the data. Ours must not, or a field "Missing" would be renamed. */
    private final boolean translatesData;

    private final Set<String> missed = new LinkedHashSet<>();

    Translator(FigureSettings settings) {
        phrases = settings.phrases;
        translatesData = settings.language.equals(FigureSettings.OWN_PHRASES);
    }

    @Override
    public String apply(Message message) {
        Optional<String> name =
                message.isVerbatim() && translatesData ? phrases.find(message.toString()) : Optional.empty();
        return TextStyle.powers(name.orElseGet(() -> message.isVerbatim() ? message.toString() : translate(message)));
    }

    private String translate(Message message) {
        String template = message.template().replace("<=", "≤");
        Optional<String> whole = message.isVerbatim() ? Optional.empty() : phrases.find(message.toString());
        Optional<String> found = phrases.find(template);
        if (whole.isEmpty()
                && found.isEmpty()
                && !phrases.isEmpty()
                && WORD.matcher(template).find()) {
            missed.add(template);
        }
        return whole.orElseGet(() -> message.fill(found.orElse(template), this::argument));
    }

    private String argument(Object argument) {
        return argument instanceof Message inner
                ? translate(inner)
                : MINUS.matcher(argument.toString()).replaceAll("−");
    }

    /** Returns the user's title as it is, or else the translated default. */
    String title(FigureSettings settings, Message own) {
        return settings.title == null ? apply(own) : settings.title;
    }

    /** Translates a message and capitalises it, unless it starts with a symbol such as p. */
    String line(Message message) {
        String text = apply(message);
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
