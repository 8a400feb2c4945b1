package io.moraine.analysis.support.view;

import io.moraine.support.text.Message;

/**
 * One choice that a reader must know to reproduce the numbers.
 *
 * @param heading that of the topic, unless the convention holds for only some of several weights
 * @param text all of it, as a summary prints it
 * @param brief without any advice on options, as a caption prints it
 */
public record Convention(Topic topic, Message heading, Message text, Message brief) {
    public static Convention of(Topic topic, Message text) {
        return new Convention(topic, topic.heading(), text, text);
    }

    public static Convention of(Topic topic, String template, Object... arguments) {
        return of(topic, Message.of(template, arguments));
    }

    /** Adds a remark that captions leave out, such as the option that would change it. */
    public Convention withAdvice(String advice) {
        return new Convention(topic, heading, text.append("; ", Message.of(advice)), brief);
    }

    public Convention withHeading(Message other) {
        return new Convention(topic, other, text, brief);
    }

    /** The heading and the brief text, for a caption. */
    public Message sentence() {
        return Message.of("{0}.", heading.append(": ", brief));
    }
}
