package io.moraine.analysis.internal.method.correlogram;

import io.moraine.analysis.internal.study.Charts;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.view.Chart;
import io.moraine.layer.support.DistanceUnit;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.CorrelogramSummary;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of Chen (2021), from the table of a correlogram. */
record CorrelogramCharts(
        Layer table,
        DistanceUnit distanceUnit,
        CorrelogramBounds bounds,
        CorrelogramSummary.Scaling range,
        boolean cross,
        TestSettings testSettings) {

    private double[] column(String name) {
        return Charts.values(Fields.require(table, name), table.size());
    }

    /** What the distances are multiplied by, so that long ones in metres are shown in kilometres. */
    private double scale() {
        return distanceUnit.unit().equals("m") && Vectors.largestMagnitude(column("R")) >= 10_000 ? 1e-3 : 1;
    }

    private double[] distances() {
        return Vectors.scaled(column("R"), scale());
    }

    private Message axis() {
        return distanceUnit.unit().isEmpty()
                ? Message.of("Distance")
                : Message.of("{0} ({1})", Message.of("Distance"), scale() < 1 ? "km" : distanceUnit.unit());
    }

    private Chart.Series series(Message label, Chart.Mark mark, String name) {
        return new Chart.Series(label, mark, places(name), column(name));
    }

    /** A density is that of the ring which ends at its distance. */
    private double[] places(String name) {
        return name.contains("DENS") ? middles() : distances();
    }

    private double[] middles() {
        double[] r = distances();
        return Vectors.of(r.length, k -> (r[k] + (k == 0 ? 0 : r[k - 1])) / 2);
    }

    private Chart bars(Message title, Message yLabel, String name, String envelope) {
        double[] r = places(name);
        double[] values = column(name);
        List<Chart.Series> series = new ArrayList<>(List.of(series(Message.EMPTY, Chart.Mark.BARS, name)));
        bounds.bandLabel(name).ifPresent(label -> {
            for (double limit : List.of(bounds.band(), -bounds.band())) {
                series.add(new Chart.Series(
                        label,
                        Chart.Mark.DASHED,
                        r,
                        Vectors.of(r.length, k -> Double.isNaN(values[k]) ? Double.NaN : limit)));
            }
        });
        if (Fields.find(table, envelope + "_LO").isPresent()) {
            series.add(series(bounds.envelopeLabel(), Chart.Mark.LINE, envelope + "_LO"));
            series.add(series(bounds.envelopeLabel(), Chart.Mark.LINE, envelope + "_HI"));
        }
        var chart = new Chart(title, axis(), yLabel, Chart.Axes.LINEAR, series);
        // A missing bar would pass for 0.
        int end = IntStream.range(0, values.length)
                        .filter(k -> !Double.isNaN(values[k]))
                        .max()
                        .orElse(-1)
                + 1;
        return end == values.length
                ? chart
                : chart.noting(
                        "{0}.",
                        title.append(
                                ": ",
                                Message.of(
                                        "undefined from {0} on, and unstable just before",
                                        distanceUnit.format(column("R")[end]))));
    }

    private List<Chart> pair(String kind, String suffix, String envelope) {
        String function = cross ? "cross-correlation" : "autocorrelation";
        return List.of(
                bars(
                        Message.of(kind + " " + function),
                        cross ? Message.of("CCF") : Message.of("ACF"),
                        "ACF" + suffix,
                        envelope),
                bars(
                        Message.of(kind + " partial " + function),
                        cross ? Message.of("Partial CCF") : Message.of("PACF"),
                        "PACF" + suffix,
                        "none"));
    }

    List<Chart> cumulative() {
        return pair("Cumulative", "", "ACF");
    }

    List<Chart> density() {
        return pair("Density", "_DENS", "DENS");
    }

    List<Chart> ratio() {
        double[] ratio = column("RATIO");
        double[] below = column("PACF_DENS");
        double least = 0.1 * Vectors.largestMagnitude(below);
        return List.of(Chart.of(
                        Message.of("Ratio of the density functions"),
                        axis(),
                        cross ? Message.of("CCF / partial CCF") : Message.of("ACF / PACF"),
                        new Chart.Series(
                                Message.EMPTY,
                                Chart.Mark.LINE_WITH_POINTS,
                                middles(),
                                Vectors.of(ratio.length, k -> Math.abs(below[k]) < least ? Double.NaN : ratio[k])))
                .noting("The ratio is left out where its denominator is under a tenth of its largest size."));
    }

    List<Chart> rings() {
        double[] p = column("RING_P");
        double[] index = column("RING_I");
        double[] middles = middles();
        Chart chart = Chart.of(
                Message.of("Index of each ring"),
                axis(),
                cross ? Message.of("SCI") : Message.of("Moran's I"),
                new Chart.Series(Message.of("Not significant"), Chart.Mark.BARS, middles, index),
                new Chart.Series(
                        Message.of("Significant, allowing for all rings"),
                        Chart.Mark.MARKED_BARS,
                        middles,
                        Vectors.of(p.length, k -> testSettings.rejects(p[k]) ? index[k] : Double.NaN)));
        return List.of(
                Arrays.stream(index).anyMatch(Double::isNaN)
                        ? chart.noting("Rings without pairs have no bar.")
                        : chart);
    }

    private Stream<String> defined(String... names) {
        return Stream.of(names).filter(name -> Arrays.stream(column(name)).anyMatch(value -> value > 0));
    }

    private static Message title(String name) {
        return Message.of(name.equals("GEARY") ? "Geary" : "Getis");
    }

    List<Chart> functions() {
        return defined("GEARY", "GETIS")
                .map(name -> Chart.of(
                        Message.of("{0} density function", title(name)),
                        axis(),
                        Message.of("Increase over the ring"),
                        series(Message.EMPTY, Chart.Mark.LINE_WITH_POINTS, name + "_DENS")))
                .toList();
    }

    List<Chart> scaling() {
        double[] ends = {range.from(), range.to()};
        double[] r = column("R");
        return defined("PAIRS", "GEARY", "GETIS")
                .map(name -> {
                    PowerLaw law = PowerLaw.fit(
                            r,
                            column(name),
                            Arrays.binarySearch(r, range.from()),
                            Arrays.binarySearch(r, range.to()) + 1);
                    return new Chart(
                            Message.of(
                                    name.equals("PAIRS") ? "Scaling of pairs" : "Scaling of the {0} function",
                                    title(name)),
                            axis(),
                            name.equals("PAIRS") ? Message.of("Ordered pairs") : title(name),
                            Chart.Axes.LOG_LOG,
                            List.of(
                                    series(Message.EMPTY, Chart.Mark.POINTS, name),
                                    new Chart.Series(
                                            Message.of("Exponent {0}", Formatting.number(law.exponent())),
                                            Chart.Mark.LINE,
                                            Vectors.scaled(ends, scale()),
                                            Vectors.of(2, k -> law.at(ends[k])))));
                })
                .toList();
    }
}
