package io.moraine.analysis.internal.method;

import io.moraine.analysis.internal.study.Criterion;
import io.moraine.analysis.internal.study.Study;
import io.moraine.layer.spi.Column;
import io.moraine.spi.text.Words;
import io.moraine.statistics.Alternative;
import io.moraine.statistics.internal.Correlogram;
import io.moraine.statistics.internal.CurveDraws;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The envelope and the paper's band. Each is shown with the level that the draws give it, or not at all. */
final class CorrelogramBounds {
    /** Steps that the partial functions of the draws may take. */
    private static final double PARTIAL_WORK = 1e8;

    private final double band;
    private final double alpha;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Double> bandLevels = new HashMap<>();
    private final int draws;
    private double level = Double.NaN;

    CorrelogramBounds(@Nullable CurveDraws acf, double band, double alpha) {
        this.band = band;
        this.alpha = alpha;
        draws = acf == null ? 0 : acf.count();
        if (acf == null || draws < 2) {
            return;
        }
        CurveDraws density = acf.map(Correlogram::density, draws);
        add("ACF", acf.envelope(alpha));
        add("DENS", density.envelope(alpha));
        if (!Double.isNaN(band)) {
            int some =
                    (int) Math.min(draws, PARTIAL_WORK / Math.pow(acf.curves().get(0)[0].length, 2));
            bandLevels.put("ACF", acf.shareWithin(band));
            bandLevels.put("ACF_DENS", density.shareWithin(band));
            bandLevels.put("PACF", acf.map(Correlogram::partial, some).shareWithin(band));
            bandLevels.put("PACF_DENS", density.map(Correlogram::partial, some).shareWithin(band));
            // A band that chance usually leaves would only mislead.
            bandLevels.values().removeIf(share -> share < 0.5);
        }
    }

    private void add(String name, CurveDraws.Envelope envelope) {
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

    /** Rounded down, so that it never claims too much. */
    private static String percent(double share) {
        return Words.number(Math.floor(share * 1e5 + 1e-6) / 1e3, 5) + "%";
    }

    String envelopeLabel() {
        return "Pointwise " + percent(level) + " envelope";
    }

    /** Empty if the band is not to be drawn with this column. */
    Optional<String> bandLabel(String column) {
        return Optional.ofNullable(bandLevels.get(column))
                .map(share -> "±1.96/n, level " + percent(share) + " or more");
    }

    void state(Study study) {
        study.story()
                .convention(
                        "Envelope",
                        columns.isEmpty() ? "none; it needs --permutations" : "pointwise " + percent(level));
        Optional.ofNullable(bandLevels.get("ACF")).ifPresent(share -> study.story()
                .figure("Band", "+/-" + Words.number(band) + " on ACF, at a level of " + percent(share) + " or more"));
        var twoSided = new Criterion(alpha, Alternative.TWO_SIDED);
        if (!columns.isEmpty() && !twoSided.isReachedBy(draws)) {
            study.sample().warn(twoSided.tooFew(draws, "the envelope's level is only " + percent(level)));
        }
    }
}
