package io.moraine.cli.internal;

import io.moraine.Progress;
import io.moraine.analysis.support.Outcome;
import io.moraine.formats.support.JsonValues;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a program that runs a command hears: one JSON object a line, for each step of progress and then for the result.
 */
final class Events implements Progress {
    private final Terminal terminal;
    private String phase = "";
    private long percent;

    Events(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void update(String current, double fraction) {
        long done = Math.round(100 * fraction);
        if (!current.equals(phase) || done != percent) {
            phase = current;
            percent = done;
            Map<String, @Nullable Object> event = event("progress");
            event.put("phase", phase);
            event.put("percent", percent);
            print(event);
        }
    }

    @Override
    public synchronized void notice(String text) {
        Map<String, @Nullable Object> event = event("notice");
        event.put("text", text);
        print(event);
    }

    void result(Outcome<?> outcome, Map<String, @Nullable Object> summary) {
        var bytes = new ByteArrayOutputStream();
        var text = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        TextSummary.print(outcome, List.of(), new Terminal(text, text));
        Map<String, @Nullable Object> event = event("result");
        event.put("title", outcome.presentation().title().toString());
        event.put("finding", outcome.presentation().finding().toString());
        event.put("text", bytes.toString(StandardCharsets.UTF_8));
        event.put("summary", summary);
        print(event);
    }

    private static Map<String, @Nullable Object> event(String kind) {
        Map<String, @Nullable Object> event = new LinkedHashMap<>();
        event.put("event", kind);
        return event;
    }

    private void print(Map<String, @Nullable Object> event) {
        try {
            terminal.out().println(JsonValues.line(event));
            terminal.out().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
