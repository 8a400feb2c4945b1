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
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    private Chart frame(String title, String yLabel) {
        return Chart.of(Message.of(title), axis(), Message.of(yLabel));
    }

    private Chart bars(String title, String yLabel, String name, String envelope) {
        double[] r = places(name);
        double[] values = column(name);
        Chart chart = frame(title, yLabel).add(series(Message.EMPTY, Chart.Mark.BARS, name));
        Optional<Message> band = bounds.bandLabel(name);
        if (band.isPresent()) {
            double[] limit = Vectors.of(r.length, k -> Double.isNaN(values[k]) ? Double.NaN : bounds.band());
            chart = chart.add(band.get(), Chart.Mark.DASHED, r, limit)
                    .add(band.get(), Chart.Mark.DASHED, r, Vectors.scaled(limit, -1));
        }
        if (Fields.find(table, envelope + "_LO").isPresent()) {
            chart = chart.add(series(bounds.envelopeLabel(), Chart.Mark.LINE, envelope + "_LO"))
                    .add(series(bounds.envelopeLabel(), Chart.Mark.LINE, envelope + "_HI"));
        }
        // A missing bar would pass for 0.
        int end = values.length;
        while (end > 0 && Double.isNaN(values[end - 1])) {
            end--;
        }
        if (end == values.length) {
            return chart;
        }
        Message gap =
                Message.of("undefined from {0} on, and unstable just before", distanceUnit.format(column("R")[end]));
        return chart.noting("{0}.", Message.of(title).append(": ", gap));
    }

    private List<Chart> pair(String kind, String suffix, String envelope) {
        String function = cross ? "cross-correlation" : "autocorrelation";
        return List.of(
                bars(kind + " " + function, cross ? "CCF" : "ACF", "ACF" + suffix, envelope),
                bars(kind + " partial " + function, cross ? "Partial CCF" : "PACF", "PACF" + suffix, "none"));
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
        double[] shown = Vectors.of(ratio.length, k -> Math.abs(below[k]) < least ? Double.NaN : ratio[k]);
        return List.of(frame("Ratio of the density functions", cross ? "CCF / partial CCF" : "ACF / PACF")
                .add("", Chart.Mark.LINE_WITH_POINTS, middles(), shown)
                .noting("The ratio is left out where its denominator is under a tenth of its largest size."));
    }

    List<Chart> rings() {
        double[] p = column("RING_P");
        double[] index = column("RING_I");
        double[] marked = Vectors.of(p.length, k -> testSettings.rejects(p[k]) ? index[k] : Double.NaN);
        Chart chart = frame("Index of each ring", cross ? "SCI" : "Moran's I")
                .add("Not significant", Chart.Mark.BARS, middles(), index)
                .add("Significant, allowing for all rings", Chart.Mark.MARKED_BARS, middles(), marked);
        boolean gaps = Arrays.stream(index).anyMatch(Double::isNaN);
        return List.of(gaps ? chart.noting("Rings without pairs have no bar.") : chart);
    }

    private Stream<String> defined(String... names) {
        return Stream.of(names).filter(name -> Arrays.stream(column(name)).anyMatch(value -> value > 0));
    }

    private static Message title(String name) {
        return Message.of(name.equals("GEARY") ? "Geary" : "Getis");
    }

    List<Chart> functions() {
        return defined("GEARY", "GETIS")
                .map(name -> frame("", "Increase over the ring")
                        .titled(Message.of("{0} density function", title(name)))
                        .add(series(Message.EMPTY, Chart.Mark.LINE_WITH_POINTS, name + "_DENS")))
                .toList();
    }

    List<Chart> scaling() {
        return defined("PAIRS", "GEARY", "GETIS").map(this::scaling).toList();
    }

    private Chart scaling(String name) {
        double[] r = column("R");
        int from = Arrays.binarySearch(r, range.from());
        PowerLaw law = PowerLaw.fit(r, column(name), from, Arrays.binarySearch(r, range.to()) + 1);
        Chart frame = name.equals("PAIRS")
                ? frame("Scaling of pairs", "Ordered pairs")
                : Chart.of(Message.of("Scaling of the {0} function", title(name)), axis(), title(name));
        return Charts.powerLaw(frame, r, column(name), law, new double[] {range.from(), range.to()}, scale());
    }
}
