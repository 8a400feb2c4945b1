package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Presents the result of any analysis. Asking for what a result does not have gives an
 * {@link io.moraine.InputException}.
 */
public final class Figures {
    private Figures() {}

    /**
     * The map of the local results, with both directions side by side for cross-correlation, and small maps for several
     * periods; the choropleth; or the neighbour graph.
     */
    public static Figure map(Result<?> result, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(options, "options");
        Outcome<?> outcome = Outcome.of(result);
        if (!MapPage.exists(outcome)) {
            throw new InputException("This analysis has no local results to map.");
        }
        var translator = new Translator(options.settings());
        var page = new MapPage(
                outcome,
                options.settings(),
                translator,
                new PeriodLayouts(outcome.features(), options.settings().mapExtent));
        return new Drawing(page.scene(), options.settings(), () -> Stream.concat(
                        page.warnings().stream(), translator.warnings().stream())
                .toList());
    }

    /** The kinds of plot that a result has. The first is its main one. */
    public static List<String> plotKinds(Result<?> result) {
        Objects.requireNonNull(result, "result");
        return List.copyOf(Outcome.of(result).plots().keySet());
    }

    /** The plots of one of the {@link #plotKinds}, or of "all". */
    public static Figure plot(Result<?> result, String kind, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(options, "options");
        var translator = new Translator(options.settings());
        return new Drawing(
                PlotPage.of(Outcome.of(result), kind, options.settings(), translator),
                options.settings(),
                translator::warnings);
    }

    /** A self-contained HTML page. {@code command} is shown as the way to reproduce it, unless it is empty. */
    public static String report(Result<?> result, String command, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(command, "command");
        Objects.requireNonNull(options, "options");
        return new Report(Outcome.of(result), command, options.settings()).html();
    }

    /**
     * An SLD 1.0 style for the result's features.
     *
     * @param renamed the name that a file gave an attribute, where that differs
     */
    public static String sld(Result<?> result, Map<String, String> renamed, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(renamed, "renamed");
        Objects.requireNonNull(options, "options");
        return Styles.of(Outcome.of(result), renamed, options.settings()).sld();
    }

    /** A QGIS style, like {@link #sld}. */
    public static String qml(Result<?> result, Map<String, String> renamed, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(renamed, "renamed");
        Objects.requireNonNull(options, "options");
        return Styles.of(Outcome.of(result), renamed, options.settings()).qml();
    }
}
