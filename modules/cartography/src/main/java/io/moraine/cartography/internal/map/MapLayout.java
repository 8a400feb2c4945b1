package io.moraine.cartography.internal.map;

import io.moraine.InputException;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.LonLatConverter;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.weights.support.Antimeridian;
import io.moraine.weights.support.Shapes;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * A layer laid out for a map: its main body, its insets, and where each goes. It does not depend on the size of the
 * page.
 */
public final class MapLayout {
    /**
     * A background that enlarges the layer's box by more than this is surrounding land, and is cut off. A smaller one
     * is shown whole.
     */
    private static final double WHOLE = 2.5;

    final List<MapView> views = new ArrayList<>();
    /** The rectangle of each view, in units of which the main body's longer side has 100. */
    final List<Rectangle2D> places;

    final Rectangle2D bounds;
    boolean world;

    private final List<String> warnings = new ArrayList<>();
    private final List<Double> middles = new ArrayList<>();
    private final Crs crs;
    private final Optional<LonLatConverter> lonLatConverter;
    /** Whether the shapes are handled in degrees and then projected, rather than drawn in the layer's own plane. */
    private final boolean spherical;

    private final MapExtent mapExtent;
    private Message projection = Message.EMPTY;
    private boolean cropped;

    public MapLayout(Layer layer, MapExtent mapExtent) {
        if (layer.shapes().vertexCount() == 0) {
            throw new InputException(layer.name() + " has no geometry to map.");
        }
        this.mapExtent = mapExtent;
        crs = layer.crs();
        lonLatConverter = crs.lonLatConverter();
        spherical = crs.isGeographic()
                || !List.of(MapProjection.AUTO, MapProjection.NONE).contains(mapExtent.projection());
        if (!crs.isKnown()
                && !spherical
                && Shapes.looksGeographic(layer.shapes().bounds())) {
            warnings.add(
                    layer.name()
                            + " has no CRS, so it is drawn as it is, without a scale bar. If it is in longitude and latitude, give {--crs EPSG:4326}.");
        }
        Shapes shapes =
                spherical ? ShapeClipping.together(MapProjection.apply(toDegrees(), layer.shapes())) : layer.shapes();
        Envelope extent = mapExtent.extent();
        if (extent == null) {
            divide(shapes);
        } else {
            cut(shapes, spherical ? MapProjection.apply(toDegrees(), extent) : extent);
        }
        if (mapExtent.projection().matches("(?s).*\\d.*")
                && !world
                && (Double.isNaN(views.get(0).metres()) || Math.abs(views.get(0).north()) > Math.PI / 4)) {
            warnings.add("The layer lies far from the area that {--projection "
                    + mapExtent.projection().lines().findFirst().orElse("")
                    + "} is made for, and is distorted or turned.");
        }
        projection = spherical || !crs.isKnown() || crs.name().matches("(?i)unknown|unnamed")
                ? projection
                : Message.verbatim(crs.name().replace('_', ' '));
        places = Insets.place(views, k -> middles.get(k) < middles.get(0));
        bounds = places.stream().reduce(Rectangle2D::createUnion).orElseThrow();
    }

    private MapLayout(MapLayout all, int[] features) {
        all.views.forEach(view -> views.add(view.showing(features)));
        places = all.places;
        bounds = all.bounds;
        world = all.world;
        crs = all.crs;
        lonLatConverter = all.lonLatConverter;
        spherical = all.spherical;
        mapExtent = all.mapExtent;
        projection = all.projection;
        cropped = all.cropped;
    }

    /** Returns a layout with the same extents and scale but only some features, in the order given. */
    public MapLayout showing(int[] features) {
        return new MapLayout(this, features);
    }

    /** Whether a feature is drawn anywhere. */
    public boolean shows(int feature) {
        return views.stream().anyMatch(view -> !view.shapes().isEmpty(feature));
    }

    private MapProjection.Formula toDegrees() {
        return crs.isGeographic()
                ? MapProjection.SAME.formula()
                : lonLatConverter.orElseThrow(() -> new InputException(
                        "{--projection} needs to know where on the earth the layer is. Name its CRS with {--crs}."))
                        ::degrees;
    }

    private void cut(Shapes all, Envelope extent) {
        Shapes shapes = spherical ? ShapeClipping.towards(all, extent.centre().x) : all;
        if (extent.isNull()
                || IntStream.range(0, shapes.partCount())
                        .noneMatch(part -> ShapeClipping.bounds(shapes, part).intersects(extent))) {
            Envelope box = all.bounds();
            throw new InputException(
                    "No feature lies within {--extent}, which is west, south, east and north in the layer's coordinates. The layer spans "
                            + DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                                    .mapToObj(Formatting::number)
                                    .collect(Collectors.joining(","))
                            + ".");
        }
        add(ShapeClipping.crop(shapes, extent, spherical), List.of(), backgrounds(extent), extent, true, 1);
    }

    private void divide(Shapes shapes) {
        Envelope box = shapes.bounds();
        List<Shapes> backgrounds = backgrounds(box);
        List<Shapes> whole = backgrounds.stream()
                .filter(background -> {
                    Envelope both = background.bounds();
                    both.expandToInclude(box);
                    return both.getArea() <= WHOLE * box.getArea();
                })
                .toList();
        if (!mapExtent.insets()) {
            whole.forEach(background -> box.expandToInclude(background.bounds()));
            add(shapes, whole, backgrounds, box, whole.size() < backgrounds.size(), 1);
            return;
        }
        var parts = new FarParts(shapes, whole, spherical);
        for (FarParts.Group group : parts.groups) {
            Shapes own = parts.within(group, shapes);
            Optional<Shapes> core =
                    spherical && views.isEmpty() && whole.isEmpty() ? WideFeatureFinder.without(own) : Optional.empty();
            cropped |= core.isPresent();
            Stream<Shapes> within = whole.stream().map(background -> parts.within(group, background));
            Envelope region = core.map(Shapes::bounds).orElse(group.box);
            boolean framed = core.isPresent() || whole.size() < backgrounds.size() || !views.isEmpty();
            add(own, core.map(List::of).orElseGet(within::toList), backgrounds, region, framed, group.margin);
        }
    }

    /**
     * Adds the view of the main body or of an inset. Its box holds {@code included}, and also the shapes unless the
     * user set an extent or a wide feature is cropped.
     */
    private void add(
            Shapes shapes,
            List<Shapes> included,
            List<Shapes> backgrounds,
            Envelope region,
            boolean framed,
            double margin) {
        Envelope degrees = spherical
                ? region
                : lonLatConverter
                        .map(known -> MapProjection.apply(known::degrees, region))
                        .orElseGet(Envelope::new);
        // An inset gets its own projection, since the main one may turn or distort it so far out.
        boolean own = !views.isEmpty()
                && !mapExtent.projection().equals(MapProjection.NONE)
                && !degrees.isNull()
                && (spherical || degrees.getWidth() < 180);
        MapProjection plane = own
                ? MapProjection.of(MapProjection.AUTO, degrees)
                : spherical ? MapProjection.of(mapExtent.projection(), degrees) : MapProjection.SAME;
        MapProjection.Formula formula = own && !spherical
                ? (x, y) -> {
                    double[] at = lonLatConverter.orElseThrow().degrees(x, y);
                    return plane.formula().apply(at[0], at[1]);
                }
                : plane.formula();
        projection = views.isEmpty() ? plane.name() : projection;
        world |= spherical && MapProjection.isWorld(degrees);
        middles.add(region.centre().x);
        Shapes drawn = MapProjection.apply(formula, shapes);
        Envelope box = mapExtent.extent() != null
                ? MapProjection.apply(formula, region)
                : cropped && views.isEmpty() ? new Envelope() : drawn.bounds();
        included.forEach(background ->
                box.expandToInclude(MapProjection.apply(formula, background).bounds()));
        box.expandBy((margin - 1) / 2 * Math.max(box.getWidth(), box.getHeight()));
        double least = box.getDiameter() > 0 ? box.getDiameter() / 12 : 1e-3;
        box.expandBy(Math.max(0, least - box.getWidth()) / 2, Math.max(0, least - box.getHeight()) / 2);
        box.expandBy(framed && mapExtent.extent() == null ? (views.isEmpty() ? 0.03 : 0.06) * box.getDiameter() : 0);
        Stream<Shapes> behind = backgrounds.stream()
                .map(background -> MapProjection.apply(formula, ShapeClipping.crop(background, region, spherical)));
        BitSet seam = spherical && !MapProjection.isWorld(degrees) ? ShapeClipping.seam(shapes) : new BitSet();
        var view = new MapView(drawn, behind.toList(), box, crs.metresPerUnit(), 0, framed, seam);
        if (!degrees.isNull()) {
            view = view.measured(spherical || own ? plane.formula() : lonLatConverter.orElseThrow()::project, degrees);
        }
        views.add(view);
    }

    /** Returns the backgrounds in the coordinates of the layer's shapes, with longitudes shifted to lie near a box. */
    private List<Shapes> backgrounds(Envelope box) {
        return mapExtent.backgrounds().stream()
                .map(background -> {
                    Shapes shapes = background.shapes();
                    if (shapes.vertexCount() == 0) {
                        throw new InputException("The background " + background.name() + " has no geometry.");
                    }
                    boolean same = !crs.isKnown()
                            || !background.crs().isKnown()
                            || Objects.equals(crs.wkt(), background.crs().wkt());
                    Shapes moved = same
                            ? MapProjection.apply(spherical ? toDegrees() : MapProjection.SAME.formula(), shapes)
                            : converted(background, box);
                    Shapes near = spherical ? ShapeClipping.towards(Antimeridian.unwrap(moved), box.centre().x) : moved;
                    if (!near.bounds().intersects(box)) {
                        warnings.add("The background " + background.name() + " lies nowhere near the layer. "
                                + (crs.isKnown() ? "Check its CRS." : "Name the layer's CRS with {--crs}."));
                    }
                    return near;
                })
                .toList();
    }

    private Shapes converted(Layer background, Envelope box) {
        Supplier<InputException> unknown = () -> new InputException("Cannot place the background " + background.name()
                + ", in " + background.crs().name() + ", under a layer in " + crs.name() + ". Give both in one CRS.");
        LonLatConverter from = background.crs().lonLatConverter().orElseThrow(unknown);
        LonLatConverter to = lonLatConverter.orElseThrow(unknown);
        // Over one map, the shift between two datums is as good as constant.
        double[] middle =
                spherical ? to.project(box.centre().x, box.centre().y) : new double[] {box.centre().x, box.centre().y};
        double[] own = to.degrees(middle[0], middle[1]);
        double[] common = to.wgs84(middle[0], middle[1]);
        MapProjection.Formula shifted = (x, y) -> {
            double[] at = from.wgs84(x, y);
            return new double[] {at[0] + Math.IEEEremainder(own[0] - common[0], 360), at[1] + own[1] - common[1]};
        };
        Shapes degrees = MapProjection.apply(shifted, background.shapes());
        if (spherical) {
            return degrees;
        }
        Shapes near = ShapeClipping.towards(Antimeridian.unwrap(degrees), own[0]);
        return MapProjection.apply(to::project, ShapeClipping.crop(near, MapProjection.apply(to::degrees, box), true));
    }

    /** Returns the height of the map divided by its width. */
    public double aspect() {
        return bounds.getHeight() / bounds.getWidth();
    }

    /** Returns the name of the projection for the caption; empty if it is not known. */
    public Message projection() {
        return projection;
    }

    /** Whether the body is cut off by a frame. */
    public boolean isFramed() {
        return views.get(0).framed();
    }

    /** Whether one wide feature runs off the map. */
    public boolean isCropped() {
        return cropped;
    }

    public int insets() {
        return views.size() - 1;
    }

    /** Returns 0 for points, 1 for lines and 2 for polygons. */
    public int dimension() {
        return views.stream().mapToInt(view -> view.shapes().dimension()).max().orElseThrow();
    }

    public List<String> warnings() {
        return warnings;
    }
}
