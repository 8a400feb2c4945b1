package io.moraine.support.text;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text for people, kept as an English template and its arguments until it is shown. A translation is looked up by the
 * template, as in gettext, so a user's own text must only ever be an argument.
 *
 * <pre>{@code
 * Message title = Message.of("Moran's I of {0}", Message.of("ln {0}", field));
 * }</pre>
 *
 * @param template English, in which {0}, {1} and so on stand for the arguments
 * @param arguments messages, which are translated in their turn, and strings, which are not
 */
public record Message(String template, List<Object> arguments) {
    /** No text. The methods that join messages leave it out. */
    public static final Message EMPTY = of("");

    private static final String VERBATIM = "{0}";
    private static final String CLAUSES = "{0}, {1}";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

    /** Fills a template. An argument that is no message is taken as its string. */
    public static Message of(String template, Object... arguments) {
        return new Message(
                template,
                Stream.of(arguments)
                        .map(one -> one instanceof Message ? one : one.toString())
                        .toList());
    }

    /** Wraps a text that is not ours to translate, such as the name of a field. */
    public static Message verbatim(String text) {
        return text.isEmpty() ? EMPTY : of(VERBATIM, text);
    }

    /** Counts something, as in "1 feature" and "2,000 features". */
    public static Message count(long value, String noun) {
        return of("{0} " + noun + (value == 1 ? "" : "s"), Formatting.count(value));
    }

    /** Joins the parts that are not empty, two at a time, so that one phrase translates a list of any length. */
    public static Message join(String separator, List<Message> parts) {
        return parts.stream().reduce(EMPTY, (joined, next) -> joined.append(separator, next));
    }

    /** Lists the first few items, and says how many more there are. */
    public static Message list(List<Message> items) {
        int more = items.size() - Formatting.LISTED;
        return more > 0
                ? of("{0} and {1} more", list(items.subList(0, Formatting.LISTED)), Formatting.count(more))
                : join(", ", items);
    }

    /** Adds another message after a separator. If either is empty, the result is the other. */
    public Message append(String separator, Message next) {
        return isEmpty() ? next : next.isEmpty() ? this : of("{0}" + separator + "{1}", this, next);
    }

    /** Adds a clause after a comma. */
    public Message clause(String next, Object... itsArguments) {
        return append(", ", of(next, itsArguments));
    }

    public boolean isEmpty() {
        return template.isEmpty();
    }

    public boolean isVerbatim() {
        return template.equals(VERBATIM) && arguments.get(0) instanceof String;
    }

    /** This message and all those within it. */
    public Stream<Message> parts() {
        return Stream.concat(
                Stream.of(this),
                arguments.stream().flatMap(one -> one instanceof Message inner ? inner.parts() : Stream.empty()));
    }

    /** The message that the first {@linkplain #clause clause} was added to, or this one if none was. */
    public Message firstClause() {
        if (!template.startsWith(VERBATIM) || !(arguments.get(0) instanceof Message start)) {
            return this;
        }
        Message first = start.firstClause();
        return template.equals(CLAUSES) || !first.equals(start) ? first : this;
    }

    /** Puts one message in the place of another, at any depth. Arguments that are strings stay as they are. */
    public Message replacing(Message old, Message replacement) {
        return equals(old)
                ? replacement
                : new Message(
                        template,
                        arguments.stream()
                                .map(one -> one instanceof Message inner ? inner.replacing(old, replacement) : one)
                                .toList());
    }

    /** Fills some wording of the template, such as a translation, with the text that a function gives each argument. */
    public String fill(String wording, Function<Object, String> text) {
        return arguments.isEmpty()
                ? wording
                : PLACEHOLDER
                        .matcher(wording)
                        .replaceAll(place ->
                                Matcher.quoteReplacement(text.apply(arguments.get(Integer.parseInt(place.group(1))))));
    }

    /** The text in English. */
    @Override
    public String toString() {
        return fill(template, Object::toString);
    }
}
