package io.moraine.benchmarks;

import io.moraine.support.text.Formatting;
import java.util.Locale;

/** Prints the lines of a Markdown table of timings. */
final class Rows {
    private Rows() {}

    static void heading(String title) {
        System.out.println("\n## " + title + "\n\n| Work | Seconds | Peak MB | Measure |\n|---|--:|--:|---|");
    }

    static void plain(String work, Stopwatch.Timing timing, String note) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.0f | %s |%n", work, timing.seconds(), timing.megabytes(), note);
    }

    static void ratio(String work, Stopwatch.Timing timing, Stopwatch.Timing base, String baseName) {
        plain(work, timing, times(timing.seconds() / base.seconds(), baseName));
    }

    static String times(double ratio, String baseName) {
        return Formatting.number(ratio, 2) + " x " + baseName;
    }
}
