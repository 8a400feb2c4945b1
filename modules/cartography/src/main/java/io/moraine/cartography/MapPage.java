package io.moraine.cartography;

import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.LocalView;
import io.moraine.analysis.support.view.Shading;
import io.moraine.analysis.support.view.Story;
import io.moraine.cartography.internal.label.Naming;
import io.moraine.cartography.internal.label.Overlay;
import io.moraine.cartography.internal.map.Atlas;
import io.moraine.cartography.internal.map.Backdrop;
import io.moraine.cartography.internal.map.MapGrid;
import io.moraine.cartography.internal.map.MapLabels;
import io.moraine.cartography.internal.map.Specks;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Composes the maps of a result: its local results, its choropleth, or its neighbour graph. */
final class MapPage {
    private static final double LABEL_MARGIN = 16;

    private final Outcome<?> outcome;
    private final Story story;
    private final Look look;
    private final Wording words;
    private final PeriodAtlases atlases;
    private final Atlas atlas;
    private final Themes themes;
    private final List<MapGrid.Panel> panels = new ArrayList<>();
    private final List<int[]> classes = new ArrayList<>();
    private final List<Theme> used = new ArrayList<>();
    private boolean dotted;

    MapPage(Outcome<?> outcome, Look look, Wording words, PeriodAtlases atlases) {
        this.outcome = outcome;
        this.look = look;
        this.words = words;
        this.atlases = atlases;
        atlas = atlases.frame();
        story = outcome.story();
        themes = new Themes(Inks.of(look, outcome.features()));
        List<LocalView> views = story.locals();
        List<String> periods = story.sheet() == null ? List.of() : story.sheet().periods();
        for (int k = 0; k < views.size(); k++) {
            LocalView view = views.get(k);
            String[] subject = (views.size() == 1 ? "" : view.subject()).split("\n", 2);
            add(
                    atlases.in(periods.isEmpty() ? "" : periods.get(k)),
                    subject[0],
                    subject.length > 1 ? subject[1] : "",
                    themes.of(view, views, Themes.typeOf(view, look)),
                    view);
        }
        outcome.product().ifPresent(graph -> {
            var links = new GraphPanel(graph, outcome.features(), themes.inks());
            Naming naming = look.naming(outcome.features(), null);
            panels.add(new MapGrid.Panel(atlases.in(""), "", "", keyed(links.legend(words)), (pen, frame, room) -> {
                List<Point2D> nodes = links.paint(pen, frame);
                if (naming != null) {
                    new MapLabels(frame, room, naming, feature -> themes.inks().pale(), links.overlay(nodes), words)
                            .paint(pen);
                }
            }));
        });
        if (isChoropleth(outcome)) {
            Shading shading = story.shadings().get(0);
            Story.Sheet.evenly(shading.frames(), Story.Sheet.MOST)
                    .forEach(frame -> add(
                            atlases.in(frame.period()),
                            story.sheet() == null ? "" : frame.period(),
                            "",
                            themes.ofReading(shading, frame),
                            null));
        }
    }

    static boolean isChoropleth(Outcome<?> outcome) {
        return outcome.story().locals().isEmpty()
                && outcome.product().isEmpty()
                && !outcome.added().isEmpty();
    }

    static boolean exists(Outcome<?> outcome) {
        return !outcome.story().locals().isEmpty() || outcome.product().isPresent() || isChoropleth(outcome);
    }

    private void add(Atlas shown, String heading, String note, Theme theme, @Nullable LocalView view) {
        int[] own = theme.classify(outcome.features().size());
        List<Swatch> swatches = theme.swatches();
        Naming marked =
                look.naming(outcome.features(), view == null || view.tested() == null ? null : view.categories());
        Naming naming = marked == null || view == null
                ? marked
                : following(marked, view, row -> Spots.level(view.index().number(row)));
        var specks = new Specks(shown, roughSize(), own, swatches);
        dotted |= !specks.isEmpty();
        // A region that does not exist in a period is not missing from it.
        int[] counted = !atlases.differ()
                ? own
                : IntStream.range(0, own.length)
                        .filter(shown::shows)
                        .map(row -> own[row])
                        .toArray();
        classes.add(counted);
        used.add(theme);
        Legend legend = keyed(theme.legend(List.of(counted), atlas.dimension(), words));
        // The title names the variable already.
        boolean named = view == null
                && look.title == null
                && theme.title().equals(story.shadings().get(0).name());
        panels.add(new MapGrid.Panel(
                shown,
                words.apply(heading),
                words.apply(note),
                named ? new Legend("", legend.entries()) : legend,
                (pen, frame, room) -> {
                    frame.paint(pen, own, swatches, themes.inks().isGrey());

                    if (naming != null) {
                        new MapLabels(
                                        frame,
                                        room,
                                        naming,
                                        feature -> swatches.get(own[feature]),
                                        new Overlay(specks.places(frame), List.of()),
                                        words)
                                .paint(pen);
                    }
                    specks.paint(pen, frame);
                }));
    }

    /** More than usual, where tall maps would not fit a page. */
    private int columns() {
        Story.Sheet sheet = story.sheet();
        if (sheet == null) {
            return Math.max(1, story.locals().size());
        }
        double maps = isChoropleth(outcome)
                ? Story.Sheet.evenly(story.shadings().get(0).frames(), Story.Sheet.MOST)
                        .size()
                : story.locals().size();
        int columns = sheet.columns();
        while (sheet.free()
                && columns < Math.min(6, maps)
                && Math.ceil(maps / columns) * atlas.aspect() > 1.1 * columns) {
            columns++;
        }
        return sheet.free() ? (int) Math.ceil(maps / Math.ceil(maps / columns)) : columns;
    }

    /** Of each map. */
    private Rectangle2D roughSize() {
        double page = look.millimetres > 0 ? look.millimetres * 72 / 25.4 / Scene.POINTS : 800;
        double width = Math.max(160, 0.85 * page / columns());
        return new Rectangle2D.Double(0, 0, width, Math.min(680, width * atlas.aspect()));
    }

    /**
     * The classes of Gi* are a test of their own. Where the colours show none, no label has a claim on another's room.
     */
    private Naming following(Naming marked, LocalView view, IntUnaryOperator level) {
        if (Spots.areShown(view, look)) {
            return new Naming(marked.field(), level, marked.only());
        }
        return showsTest(view) || marked.only() ? marked : new Naming(marked.field(), row -> 0, false);
    }

    private boolean showsTest(LocalView view) {
        return List.of(MapType.CLUSTERS, MapType.SIGNIFICANCE).contains(Themes.typeOf(view, look));
    }

    private Legend keyed(Legend legend) {
        return legend.with(
                Backdrop.key(look.framing.backgrounds(), atlas.dimension(), look.palette == Palette.GREY, words));
    }

    Scene scene() {
        Story.Sheet sheet = story.sheet();
        var grid = new MapGrid(
                atlas,
                panels,
                columns(),
                sheet == null ? null : keyed(used.get(0).legend(classes, atlas.dimension(), words)),
                look.northArrow ? words.apply("N") : "",
                look.label == null || atlas.isFramed() ? 0 : LABEL_MARGIN);
        String title = words.title(look, story.mapTitle());
        return new Page(
                title,
                title.isEmpty() ? "" : words.line(headline()),
                grid,
                caption().text(look, words));
    }

    /** Under a title that names the local index, the value must not pass for that. */
    private String headline() {
        return (story.headline().matches("[A-Z].*") && !story.mapTitle().equals(story.title()) ? "Global " : "")
                + story.headline();
    }

    List<String> warnings() {
        boolean overruled = story.locals().stream()
                .filter(view -> Spots.areShown(view, look))
                .map(LocalView::tested)
                .anyMatch(tested -> tested != null && tested.corrected());
        return Stream.concat(
                        omission().stream(),
                        Stream.of("The classes of Gi* are uncorrected. {--map-type clusters} shows the corrected test.")
                                .filter(any -> overruled))
                .toList();
    }

    private List<String> omission() {
        return story.sheet() == null || story.sheet().omission().isEmpty()
                ? List.of()
                : List.of(story.sheet().omission());
    }

    private Caption caption() {
        var sentences = new Caption(outcome);
        omission().forEach(sentences::add);
        sentences.method();
        story.locals().stream().limit(1).forEach(view -> test(view, sentences));
        sentences.globalTest(look);
        outcome.product()
                .ifPresent(graph ->
                        sentences.add("Nodes and links are thinner where they crowd, whatever their weights."));
        if (!atlas.projection().isEmpty()) {
            words.keep(outcome.features().crs().name().replace('_', ' '));
            if (look.framing.projection().matches("(?s).*\\d.*")) {
                words.keep(atlas.projection());
            }
            sentences.add(atlas.projection() + " projection.");
        }
        if (look.framing.extent() != null && story.sheet() == null) {
            sentences.add("The legend counts the whole layer.");
        }
        if (dotted) {
            sentences.add("A dot stands for a feature too small to see.");
        }
        if (atlas.isCropped()) {
            sentences.add("The widest feature runs past the frame.");
        }
        if (atlas.insets() > 0) {
            sentences.add("Insets have their own scales.");
        }
        return sentences;
    }

    /** As much of the test as the colours show. */
    private void test(LocalView view, Caption caption) {
        if (showsTest(view) || Spots.areShown(view, look)) {
            caption.localTest(view, look);
        } else if (view.tested() != null) {
            caption.untested();
        }
    }
}
