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

/** Typesets the messages of one figure in its language, and notes the templates that the language lacks. */
final class Translator implements Function<Message, String> {
    /** A template of signs and symbols alone, such as "R²", reads the same in any language. */
    private static final Pattern WORD = Pattern.compile("\\b[A-Z]?[a-z]{3,}\\b");

    private static final Pattern MINUS = Pattern.compile("(?<![^ (])-(?=\\d)");

    private final Phrasebook phrases;
    private final Set<String> missed = new LinkedHashSet<>();

    Translator(FigureSettings settings) {
        phrases = settings.phrases;
    }

    @Override
    public String apply(Message message) {
        // A file may translate a name from the data too, where that stands alone.
        return TextStyle.powers(
                message.isVerbatim()
                        ? phrases.find(message.toString()).orElse(message.toString())
                        : translate(message));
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

    /** The user's own title is left as it is. */
    String title(FigureSettings settings, Message own) {
        return settings.title == null ? apply(own) : settings.title;
    }

    /** With a capital at its start, unless that is a symbol such as p. */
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
