package io.moraine.cli.internal;

import io.moraine.Progress;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar once a command has run for two seconds, if standard error is a terminal. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long PATIENCE_MILLISECONDS = 2000;
    private static final int WIDTH = 72;

    private final Terminal terminal;
    private final boolean quiet;
    private final PrintStream err;
    private final Set<String> told = new HashSet<>();
    private final @Nullable Thread starter;
    private @Nullable ProgressBar bar;
    private String phase = "Reading";
    private double fraction;
    private boolean closed;

    TerminalProgress(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
        err = terminal.err();
        // Java can ask only about standard input and output, so the launcher says whether standard error is a terminal.
        boolean visible = !quiet && Boolean.getBoolean("moraine.terminal");
        starter = visible ? new Thread(this::showLater, "moraine-progress") : null;
        if (starter != null) {
            starter.setDaemon(true);
            starter.start();
        }
    }

    private void showLater() {
        try {
            Thread.sleep(PATIENCE_MILLISECONDS);
            show();
        } catch (InterruptedException finishedInTime) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void show() {
        if (closed) {
            return;
        }
        bar = new ProgressBarBuilder()
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(150)
                .hideEta()
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
        update(phase, fraction);
        // After Ctrl-C, the prompt should not follow half a bar.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    private synchronized void draw(String line) {
        if (!closed) {
            err.print("\r" + line);
            err.flush();
        }
    }

    @Override
    public synchronized void update(String current, double done) {
        phase = current;
        fraction = done;
        if (bar != null) {
            bar.setExtraMessage(current).stepTo(Math.round(100 * done));
        }
    }

    @Override
    public synchronized void notice(String text) {
        if (!quiet && told.add(text)) {
            if (bar != null) {
                err.println();
            }
            terminal.warn(text);
        }
    }

    @Override
    public void close() {
        ProgressBar shown;
        synchronized (this) {
            shown = closed ? null : bar;
            closed = true;
        }
        if (starter != null) {
            starter.interrupt();
        }
        if (shown != null) {
            // Outside the lock: closing waits for the bar's own thread, which takes the lock to draw.
            shown.close();
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }
}
