package io.moraine.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs commands in a directory under GNU time. Outputs named {@code out.*} are deleted before each run. */
record Stopwatch(Path directory) {
    /** A process from start to exit, with its peak resident memory. */
    record Timing(double seconds, double megabytes, String output) {
        /** A number that the command printed as JSON. */
        double value(String key) {
            Matcher value = Pattern.compile("\"" + key + "\" ?: ([-+.\\dEe]+)").matcher(output);
            if (!value.find()) {
                throw new IllegalStateException("No " + key + " in " + output);
            }
            return Double.parseDouble(value.group(1));
        }
    }

    /**
     * The median run of each of several commands. They take turns, so that a drift in the machine's speed hits all
     * alike.
     */
    List<Timing> inTurn(int runs, List<String> commands) throws IOException, InterruptedException {
        List<List<Timing>> all = commands.stream()
                .<List<Timing>>map(command -> new ArrayList<>())
                .toList();
        for (int run = 0; run < runs * commands.size(); run++) {
            all.get(run % commands.size()).add(once(commands.get(run % commands.size())));
        }
        all.forEach(timings -> timings.sort(Comparator.comparingDouble(Timing::seconds)));
        return all.stream().map(timings -> timings.get(runs / 2)).toList();
    }

    /** The run with the median time. */
    Timing median(int runs, String command) throws IOException, InterruptedException {
        return inTurn(runs, List.of(command)).get(0);
    }

    private Timing once(String command) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "rm -f out.*; sync")
                .directory(directory.toFile())
                .start()
                .waitFor();
        long start = System.nanoTime();
        Process process = new ProcessBuilder("sh", "-c", "env time -f %M -o memory env " + command)
                .directory(directory.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("Failed: " + command);
        }
        return new Timing(
                (System.nanoTime() - start) / 1e9,
                Double.parseDouble(Files.readString(directory.resolve("memory"))) / 1024,
                output);
    }
}
