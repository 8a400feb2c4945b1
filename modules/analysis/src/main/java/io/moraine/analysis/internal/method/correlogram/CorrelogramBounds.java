package io.moraine.analysis.internal.method.correlogram;

import io.moraine.analysis.internal.study.OutcomeBuilder;
import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.Correlogram;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The envelope and the paper's band. Each is shown with the level that the draws give it, or not at all. */
final class CorrelogramBounds {

    private final double band;

    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Double> bandLevels = new HashMap<>();

    private double level = Double.NaN;

    CorrelogramBounds(Correlogram correlogram, double band) {
        this.band = band;
        correlogram.envelope(Correlogram.Curve.CUMULATIVE).ifPresent(envelope -> add("ACF", envelope));
        correlogram.envelope(Correlogram.Curve.DENSITY).ifPresent(envelope -> add("DENS", envelope));
        bandLevels.put("ACF", correlogram.bandLevel(Correlogram.Curve.CUMULATIVE));
        bandLevels.put("ACF_DENS", correlogram.bandLevel(Correlogram.Curve.DENSITY));
        bandLevels.put("PACF", correlogram.bandLevel(Correlogram.Curve.PARTIAL));
        bandLevels.put("PACF_DENS", correlogram.bandLevel(Correlogram.Curve.PARTIAL_DENSITY));
        // A band that chance usually leaves would only mislead.
        bandLevels.values().removeIf(share -> !(share >= 0.5));
    }

    private void add(String name, Correlogram.Envelope envelope) {
        columns.add(Column.of(name + "_LO", envelope.low()));
        columns.add(Column.of(name + "_HI", envelope.high()));
        level = envelope.level();
    }

    List<Column> columns() {
        return columns;
    }

    double band() {
        return band;
    }

    /** Formats a level, rounded down so that it never claims too much. */
    private static String percent(double share) {
        return Formatting.number(Math.floor(share * 1e5 + 1e-6) / 1e3, 5) + "%";
    }

    Message envelopeLabel() {
        return Message.of("Pointwise {0} envelope", percent(level));
    }

    /** Empty if the band is not to be drawn with this column. */
    Optional<Message> bandLabel(String column) {
        return Optional.ofNullable(bandLevels.get(column))
                .map(share -> Message.of("Chen's ±1.96/n, covering {0} or more", percent(share)));
    }

    /** Adds the levels of the envelope and the band to an outcome. */
    void addTo(OutcomeBuilder outcome) {
        Presentation.Builder presentation = outcome.presentation();
        String envelope = columns.isEmpty() ? "none; it needs {--permutations}" : "pointwise {0}";
        presentation.convention(Topic.ENVELOPE, envelope, percent(level));
        Optional.ofNullable(bandLevels.get("ACF"))
                .ifPresent(share -> presentation.number(
                        "Band", "+/-{0} on ACF, at a level of {1} or more", Formatting.number(band), percent(share)));
        TestSettings twoSided = TestSettings.fixed(outcome.study().request(), Alternative.TWO_SIDED);
        int draws = outcome.study().globalPermutations();
        if (!columns.isEmpty() && !twoSided.isReachedBy(draws)) {
            outcome.context().warn(twoSided.tooFew(draws, "the envelope's level is only {0}", percent(level)));
        }
    }
}
