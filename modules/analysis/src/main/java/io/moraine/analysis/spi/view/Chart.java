package io.moraine.analysis.spi.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One panel of a figure. */
public record Chart(String title, String xLabel, String yLabel, Axes axes, List<Series> series) {
    public enum Axes {
        LINEAR,
        /** Linear, crossing at the origin, with the four quadrants named. */
        QUADRANTS,
        /** Likewise with the lag on the horizontal axis. */
        INVERSE_QUADRANTS,
        LOG_LOG
    }

    public enum Mark {
        POINTS,
        LINE,
        LINE_WITH_POINTS,
        DASHED,
        BARS
    }

    /**
     * Points with NaN are left out.
     *
     * @param name for the legend; empty for none
     * @param categories colours the points, which are then the features, row for row
     */
    public record Series(String name, Mark mark, double[] x, double[] y, @Nullable Categories categories) {
        public Series(String name, Mark mark, double[] x, double[] y) {
            this(name, mark, x, y, null);
        }
    }

    public static Chart of(String title, String xLabel, String yLabel, Series... series) {
        return new Chart(title, xLabel, yLabel, Axes.LINEAR, List.of(series));
    }
}
