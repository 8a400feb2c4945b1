package io.moraine.benchmarks;

import io.moraine.analysis.Moraine;
import io.moraine.formats.Layers;
import io.moraine.support.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Does the job through the library until Java has compiled it, as a server would, and prints the median of three more.
 */
public final class RepeatedJob {
    private static final int WARM_UPS = 3;

    private RepeatedJob() {}

    /** The input, and the ending of the outputs. */
    public static void main(String[] args) throws IOException {
        double[] seconds = new double[WARM_UPS + 3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            Layers.write(
                    Moraine.moran(Layers.read(Path.of(args[0])), "X").features(),
                    Path.of("out." + run + "." + args[1]));
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        System.out.println(
                "{\"seconds\": " + Vectors.median(Arrays.copyOfRange(seconds, WARM_UPS, seconds.length)) + "}");
    }
}
