package io.moraine.cartography;

import io.moraine.analysis.spi.Outcome;
import io.moraine.analysis.spi.view.LocalView;
import io.moraine.analysis.spi.view.Scale;
import io.moraine.analysis.spi.view.Shading;
import io.moraine.analysis.spi.view.Story;
import io.moraine.cartography.internal.label.Naming;
import io.moraine.cartography.internal.map.Atlas;
import io.moraine.cartography.internal.map.Backdrop;
import io.moraine.cartography.internal.map.MapFrame;
import io.moraine.cartography.internal.map.MapGrid;
import io.moraine.cartography.internal.map.MapLabels;
import io.moraine.cartography.internal.page.Legend;
import io.moraine.cartography.internal.page.Page;
import io.moraine.cartography.internal.page.Pen;
import io.moraine.cartography.internal.page.Scene;
import io.moraine.cartography.internal.page.Swatch;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Composes the maps of a result: its local results, its choropleth, or its neighbour graph. */
final class MapPage {
    private static final double LABEL_MARGIN = 16;

    private final Outcome<?> outcome;
    private final Story story;
    private final Look look;
    private final Wording words;
    private final Atlas atlas;
    private final Themes themes;
    private final List<MapGrid.Panel> panels = new ArrayList<>();
    private final List<int[]> classes = new ArrayList<>();
    private final List<Theme> used = new ArrayList<>();

    MapPage(Outcome<?> outcome, Look look, Wording words, Atlas atlas) {
        this.outcome = outcome;
        this.look = look;
        this.words = words;
        this.atlas = atlas;
        story = outcome.story();
        themes = new Themes(Inks.of(look, outcome.features().size()));
        List<LocalView> views = story.locals();
        for (LocalView view : views) {
            String[] subject = (views.size() == 1 ? "" : view.subject()).split("\n", 2);
            add(
                    subject[0],
                    subject.length > 1 ? subject[1] : "",
                    themes.of(view, story.sheet() == null ? List.of(view) : views, Themes.typeOf(view, look)),
                    view);
        }
        outcome.product().ifPresent(graph -> {
            var links = new GraphPanel(graph, outcome.features(), themes.inks());
            Naming naming = look.naming(outcome.features(), null);
            panels.add(new MapGrid.Panel("", "", keyed(links.legend(words)), (pen, frame, room) -> {
                links.paint(pen, frame);
                label(pen, frame, room, naming, feature -> themes.inks().pale());
            }));
        });
        if (isChoropleth(outcome)) {
            Shading shading = story.shadings().get(0);
            Story.Sheet.evenly(shading.frames(), Story.Sheet.MOST)
                    .forEach(frame -> add(
                            story.sheet() == null ? "" : frame.period(), "", themes.ofReading(shading, frame), null));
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

    private void add(String heading, String note, Theme theme, @Nullable LocalView view) {
        int[] own = theme.classify(outcome.features().size());
        List<Swatch> swatches = theme.swatches();
        Naming marked =
                look.naming(outcome.features(), view == null || view.tested() == null ? null : view.categories());
        // The classes of Gi* are a test of their own, which the labels then follow.
        Naming naming = marked != null && view != null && showsSpots(view)
                ? new Naming(marked.field(), row -> !swatches.get(own[row]).isPale(), marked.only())
                : marked;
        classes.add(own);
        used.add(theme);
        Legend legend = keyed(theme.legend(List.of(own), atlas.dimension(), words));
        // The title names the variable already.
        boolean named = view == null
                && look.title == null
                && theme.title().equals(story.shadings().get(0).name());
        panels.add(new MapGrid.Panel(
                words.apply(heading),
                words.apply(note),
                named ? new Legend("", legend.entries()) : legend,
                (pen, frame, room) -> {
                    frame.paint(pen, own, swatches);
                    label(pen, frame, room, naming, feature -> swatches.get(own[feature]));
                }));
    }

    private Legend keyed(Legend legend) {
        return legend.with(Backdrop.key(look.framing.backgrounds(), atlas.dimension(), words));
    }

    private static void label(
            Pen pen, MapFrame frame, Rectangle2D room, @Nullable Naming naming, IntFunction<Swatch> swatches) {
        if (naming != null) {
            new MapLabels(frame, room, naming, swatches).paint(pen);
        }
    }

    Scene scene() {
        Story.Sheet sheet = story.sheet();
        var grid = new MapGrid(
                atlas,
                panels,
                sheet == null ? panels.size() : sheet.columns(),
                sheet == null ? null : keyed(used.get(0).legend(classes, atlas.dimension(), words)),
                look.northArrow ? words.apply("N") : "",
                look.label == null || atlas.isFramed() ? 0 : LABEL_MARGIN);
        String title = words.title(look, story.mapTitle());
        return new Page(
                title,
                title.isEmpty() ? "" : words.line(headline()),
                grid,
                look.caption
                        ? caption().stream()
                                .map(words)
                                .collect(Collectors.joining(" "))
                                .replace("。 ", "。")
                        : "");
    }

    /** Under a title that names the local index, the value must not pass for that. */
    private String headline() {
        return (story.headline().matches("[A-Z].*") && !story.mapTitle().equals(story.title()) ? "Global " : "")
                + story.headline();
    }

    List<String> warnings() {
        return story.sheet() == null || story.sheet().omission().isEmpty()
                ? List.of()
                : List.of(story.sheet().omission());
    }

    private List<String> caption() {
        Map<String, String> conventions = story.conventions();
        List<String> sentences = new ArrayList<>(warnings());
        if (!outcome.weights().description().isEmpty()) {
            sentences.add("Weights: "
                    + conventions.getOrDefault("Weights", outcome.weights().description()) + "; "
                    + conventions.get("Normalisation") + ".");
        }
        // What follows a semicolon is advice on options.
        Stream.of("Rate", "Breaks", "Neighbourhood", "Standardised")
                .filter(conventions::containsKey)
                .forEach(topic -> sentences.add(
                        topic + ": " + conventions.getOrDefault(topic, "").split(";", -1)[0] + "."));
        story.locals().stream()
                .findFirst()
                .filter(view -> view.tested() != null)
                .ifPresent(view -> sentences.addAll(test(view)));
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
        if (atlas.insets() > 0) {
            sentences.add("Insets have their own scales.");
        }
        return sentences;
    }

    private boolean showsSpots(LocalView view) {
        return Themes.typeOf(view, look) == MapType.INDEX && view.scale().kind() == Scale.Kind.SPOTS;
    }

    /** As much of the test as the colours show. */
    private List<String> test(LocalView view) {
        MapType type = Themes.typeOf(view, look);
        if (showsSpots(view)) {
            return List.of("The classes are those of z under the normal distribution, two-sided and uncorrected.");
        }
        if (type == MapType.INDEX
                || type == MapType.QUADRANTS
                || Objects.requireNonNull(view.tested()).method().isEmpty()) {
            return List.of("The colours show no test.");
        }
        return Stream.concat(
                        Stream.of("Test: " + story.conventions().get("Test") + "."),
                        Stream.ofNullable(story.conventions().get("Clusters"))
                                .map(meaning -> "Clusters " + meaning + "."))
                .toList();
    }
}
