package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Choropleth;
import io.moraine.analysis.support.view.Headline;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.cartography.internal.label.LabelOverlay;
import io.moraine.cartography.internal.label.LabelSelection;
import io.moraine.cartography.internal.map.BackgroundStyle;
import io.moraine.cartography.internal.map.MapGrid;
import io.moraine.cartography.internal.map.MapLabels;
import io.moraine.cartography.internal.map.MapLayout;
import io.moraine.cartography.internal.map.SmallFeatureMarkers;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.Swatch;
import io.moraine.support.text.Message;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Composes the maps of a result: its local results, its choropleth, or its neighbour graph. */
final class MapPage {
    private static final double LABEL_MARGIN = 16;

    private final Outcome<?> outcome;
    private final Presentation presentation;
    private final FigureSettings settings;
    private final Translator translator;
    private final PeriodLayouts mapLayouts;
    private final MapLayout layout;
    private final Themes themes;
    private final List<MapGrid.Panel> panels = new ArrayList<>();
    private final List<int[]> classes = new ArrayList<>();
    private final List<Theme> used = new ArrayList<>();
    private boolean dotted;

    MapPage(Outcome<?> outcome, FigureSettings settings, Translator translator, PeriodLayouts mapLayouts) {
        this.outcome = outcome;
        this.settings = settings;
        this.translator = translator;
        this.mapLayouts = mapLayouts;
        layout = mapLayouts.frame();
        presentation = outcome.presentation();
        themes = new Themes(ColorScheme.of(settings, outcome.features()));
        List<LocalView> views = presentation.locals();
        List<String> periods =
                presentation.sheet() == null ? List.of() : presentation.sheet().periods();
        for (int k = 0; k < views.size(); k++) {
            LocalView view = views.get(k);
            boolean alone = views.size() == 1;
            MapLayout shown = mapLayouts.in(periods.isEmpty() ? "" : periods.get(k));
            Theme theme = themes.of(view, views, Themes.typeOf(view, settings));
            add(shown, alone ? Message.EMPTY : view.subject(), alone ? Message.EMPTY : view.note(), theme, view);
        }
        outcome.product().ifPresent(graph -> {
            var links = new GraphPanel(graph, outcome.features(), themes.colors());
            LabelSelection selection = settings.labels(outcome.features(), null);
            Legend legend = withBackgrounds(links.legend(translator));
            IntFunction<Swatch> ground = feature -> themes.colors().pale();
            panels.add(new MapGrid.Panel(mapLayouts.in(""), "", "", legend, (pen, frame, room) -> {
                List<Point2D> nodes = links.paint(pen, frame);
                if (selection != null) {
                    new MapLabels(frame, room, selection, ground, links.overlay(nodes), translator).paint(pen);
                }
            }));
        });
        if (isChoropleth(outcome)) {
            Choropleth choropleth = presentation.choropleths().get(0);
            for (Choropleth.Frame frame : Presentation.Sheet.evenly(choropleth.frames(), Presentation.Sheet.MOST)) {
                Message heading = presentation.sheet() == null ? Message.EMPTY : Message.verbatim(frame.period());
                add(mapLayouts.in(frame.period()), heading, Message.EMPTY, themes.forDisplay(choropleth, frame), null);
            }
        }
    }

    static boolean isChoropleth(Outcome<?> outcome) {
        return outcome.presentation().locals().isEmpty()
                && outcome.product().isEmpty()
                && !outcome.added().isEmpty();
    }

    static boolean exists(Outcome<?> outcome) {
        return !outcome.presentation().locals().isEmpty() || outcome.product().isPresent() || isChoropleth(outcome);
    }

    private void add(MapLayout shown, Message heading, Message note, Theme theme, @Nullable LocalView view) {
        int[] own = theme.classify(outcome.features().size());
        List<Swatch> swatches = theme.swatches();
        LabelSelection marked =
                settings.labels(outcome.features(), view == null || view.tested() == null ? null : view.categories());
        LabelSelection selection = marked == null || view == null ? marked : prioritized(marked, view);
        var markers = new SmallFeatureMarkers(shown, roughSize(), own, swatches);
        dotted |= !markers.isEmpty();
        // A region that does not exist in a period is not missing from it.
        IntStream existing = IntStream.range(0, own.length).filter(shown::shows);
        int[] counted = mapLayouts.differ() ? existing.map(row -> own[row]).toArray() : own;
        classes.add(counted);
        used.add(theme);
        Legend legend = withBackgrounds(theme.legend(List.of(counted), layout.dimension(), translator));
        // The title names the variable already.
        boolean named = view == null
                && settings.title == null
                && theme.title().equals(presentation.choropleths().get(0).name());
        MapGrid.Painter painter = (pen, frame, room) -> {
            frame.paint(pen, own, swatches, themes.colors().isGrey());
            if (selection != null) {
                var dots = new LabelOverlay(markers.places(frame), List.of());
                new MapLabels(frame, room, selection, row -> swatches.get(own[row]), dots, translator).paint(pen);
            }
            markers.paint(pen, frame);
        };
        Legend key = named ? new Legend("", legend.entries()) : legend;
        panels.add(new MapGrid.Panel(shown, translator.apply(heading), translator.apply(note), key, painter));
    }

    /** Returns the number of columns of maps. Tall maps get more, so that the figure fits a page. */
    private int columns() {
        Presentation.Sheet sheet = presentation.sheet();
        if (sheet == null) {
            return Math.max(1, presentation.locals().size());
        }
        double maps = isChoropleth(outcome)
                ? Presentation.Sheet.evenly(presentation.choropleths().get(0).frames(), Presentation.Sheet.MOST)
                        .size()
                : presentation.locals().size();
        int columns = sheet.columns();
        while (sheet.canReflow()
                && columns < Math.min(6, maps)
                && Math.ceil(maps / columns) * layout.aspect() > 1.1 * columns) {
            columns++;
        }
        return sheet.canReflow() ? (int) Math.ceil(maps / Math.ceil(maps / columns)) : columns;
    }

    /** Estimates the size of each map, before the page is laid out. */
    private Rectangle2D roughSize() {
        double page = settings.millimetres > 0 ? settings.millimetres * 72 / 25.4 / Scene.POINTS : 800;
        double width = Math.max(160, 0.85 * page / columns());
        return new Rectangle2D.Double(0, 0, width, Math.min(680, width * layout.aspect()));
    }

    /**
     * Makes the priority of labels follow what the colours show. The classes of Gi* rank them by confidence level, and
     * on a map that shows no test all labels rank equally.
     */
    private LabelSelection prioritized(LabelSelection marked, LocalView view) {
        if (HotSpotClasses.areShown(view, settings)) {
            IntUnaryOperator level = row -> HotSpotClasses.level(view.index().number(row));
            return new LabelSelection(marked.field(), level, marked.only());
        }
        return showsTest(view) || marked.only() ? marked : new LabelSelection(marked.field(), row -> 0, false);
    }

    private boolean showsTest(LocalView view) {
        return List.of(MapType.CLUSTERS, MapType.SIGNIFICANCE).contains(Themes.typeOf(view, settings));
    }

    private Legend withBackgrounds(Legend legend) {
        return legend.with(BackgroundStyle.key(
                settings.mapExtent.backgrounds(), layout.dimension(), settings.palette == Palette.GREY, translator));
    }

    Scene scene() {
        Legend shared = presentation.sheet() == null
                ? null
                : withBackgrounds(used.get(0).legend(classes, layout.dimension(), translator));
        String north = settings.northArrow ? translator.apply(Message.of("N")) : "";
        double margin = settings.label == null || layout.isFramed() ? 0 : LABEL_MARGIN;
        var grid = new MapGrid(layout, panels, columns(), shared, north, margin);
        String title = translator.title(settings, presentation.mapTitle());
        String subtitle = title.isEmpty() ? "" : translator.line(headline());
        return new Page(title, subtitle, grid, caption().text(settings, translator));
    }

    /**
     * Returns the line under the title. Where the title names the local index, the line says "Global", so that its
     * value is not taken for a local one.
     */
    private Message headline() {
        Headline index = presentation.headline();
        if (index == null) {
            return Message.EMPTY;
        }
        boolean plain = index.statistic().isEmpty() || presentation.mapTitle().equals(presentation.title());
        return index.text(plain ? index.statistic() : Message.of("Global {0}", index.statistic()));
    }

    List<String> warnings() {
        boolean overruled = presentation.locals().stream()
                .filter(view -> HotSpotClasses.areShown(view, settings))
                .map(LocalView::tested)
                .anyMatch(tested -> tested != null && tested.corrected());
        return Stream.concat(
                        omission().stream().map(Message::toString),
                        Stream.of("The classes of Gi* are uncorrected. {--map-type clusters} shows the corrected test.")
                                .filter(any -> overruled))
                .toList();
    }

    private List<Message> omission() {
        return presentation.sheet() == null || presentation.sheet().omission().isEmpty()
                ? List.of()
                : List.of(presentation.sheet().omission());
    }

    private Caption caption() {
        var sentences = new Caption(outcome);
        omission().forEach(sentences::add);
        sentences.method();
        presentation.locals().stream().limit(1).forEach(view -> test(view, sentences));
        sentences.globalTest(settings);
        outcome.product()
                .ifPresent(graph ->
                        sentences.add("Nodes and links are thinner where they crowd, whatever their weights."));
        if (!layout.projection().isEmpty()) {
            sentences.add("{0} projection.", layout.projection());
        }
        if (settings.mapExtent.extent() != null && presentation.sheet() == null) {
            sentences.add("The legend counts the whole layer.");
        }
        if (dotted) {
            sentences.add("A dot stands for a feature too small to see.");
        }
        if (layout.isCropped()) {
            sentences.add("The widest feature runs past the frame.");
        }
        if (layout.insets() > 0) {
            sentences.add("Insets have their own scales.");
        }
        return sentences;
    }

    /** Describes the local test in the caption if the colours show it, and otherwise says that they do not. */
    private void test(LocalView view, Caption caption) {
        if (showsTest(view) || HotSpotClasses.areShown(view, settings)) {
            caption.localTest(view, settings);
        } else if (view.tested() != null) {
            caption.untested();
        }
    }
}
