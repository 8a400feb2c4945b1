package io.moraine.cartography.internal.label;

import io.moraine.cartography.internal.page.Swatch;
import io.moraine.cartography.internal.page.TextStyle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places labels by three rules. A label lies on its own site, or at the end of a short leader. It touches no other
 * label or leader, and no leader crosses another. If it cannot, it is dropped. The sites with the strongest claims
 * choose first, and of those the larger.
 */
public final class LabelLayout {
    public static final double LONGEST_LEADER = 36;

    /**
     * The least share of a label that must lie on its own feature. {@link #STRAY} is the most that may lie on others.
     */
    private static final double OWN = 0.6;

    private static final double OWN_IF_DARK = 0.8;
    private static final double STRAY = 0.16;
    private static final int DIRECTIONS = 24;
    private static final double TINY = 30;
    private static final int OUTWEIGHS = 5;

    private record Choice(Label label, double cost) {}

    private final SiteRaster raster;
    private final Map<Integer, SiteRaster.Spot> spots;
    private final LabelOverlay overlay;
    private final TextStyle type;
    /** The priority of each site that labels must not hide, by its id. A point may never be hidden. */
    private final Map<Integer, Integer> claims = new HashMap<>();

    private final List<Label> placed = new ArrayList<>();

    private LabelLayout(
            SiteRaster raster,
            Map<Integer, SiteRaster.Spot> spots,
            List<LabelSite> sites,
            LabelOverlay overlay,
            TextStyle type) {
        this.type = type;
        this.overlay = overlay;
        this.raster = raster;
        this.spots = spots;
        sites.stream()
                .filter(site -> site.significant() || site.radius() > 0)
                .forEach(site -> claims.put(site.id(), site.radius() > 0 ? Integer.MAX_VALUE : site.claim()));
    }

    /**
     * Places the labels of some sites, clear of the overlay's nodes. Points of equal priority are placed in the order
     * given.
     */
    public static List<Label> of(SiteRaster raster, List<LabelSite> sites, LabelOverlay overlay) {
        Map<Integer, SiteRaster.Spot> spots =
                raster.spots(sites.stream().mapToInt(LabelSite::id).max().orElse(0));
        // Two sizes would suggest a ranking, so all labels are large unless small ones fit better.
        List<Label> large = place(new LabelLayout(raster, spots, sites, overlay, TextStyle.SMALL), sites);
        if (large.size() == sites.size() && large.stream().allMatch(label -> label.leader() == null)) {
            return large;
        }
        List<Label> small = place(new LabelLayout(raster, spots, sites, overlay, TextStyle.TINY), sites);
        return worth(small) > worth(large) ? small : large;
    }

    private static int worth(List<Label> labels) {
        return labels.stream()
                .mapToInt(label -> (label.site().significant() ? 3 : 1) * (label.leader() == null ? 4 : 3))
                .sum();
    }

    private static List<Label> place(LabelLayout layout, List<LabelSite> sites) {
        Map<Integer, List<LabelSite>> byClaim = new TreeMap<>(Comparator.reverseOrder());
        sites.forEach(site ->
                byClaim.computeIfAbsent(site.claim(), any -> new ArrayList<>()).add(site));
        for (List<LabelSite> left : byClaim.values()) {
            left.sort(Comparator.comparingDouble(
                    site -> site.radius() > 0 ? 0 : -layout.spot(site).area()));
            left.removeIf(site -> layout.take(site.radius() > 0 ? layout.beside(site) : layout.on(site)));
            left.forEach(site -> layout.take(layout.withLeader(site)));
        }
        return layout.placed;
    }

    private SiteRaster.Spot spot(LabelSite site) {
        SiteRaster.Spot spot = site.radius() > 0 ? null : spots.get(site.id());
        Point2D at = site.at();
        return spot == null ? new SiteRaster.Spot(at, new Rectangle2D.Double(at.getX(), at.getY(), 0, 0), 0) : spot;
    }

    private boolean take(List<Choice> choices) {
        return choices.stream()
                .min(Comparator.comparingDouble(Choice::cost))
                .map(best -> placed.add(best.label()))
                .isPresent();
    }

    private boolean isFree(Rectangle2D box) {
        // Two names side by side would read as one.
        Rectangle2D wider = grown(box, 5, 1.5);
        return raster.room.contains(box)
                && placed.stream()
                        .noneMatch(other -> wider.intersects(other.box())
                                || (other.leader() != null && grown(box, 1.5).intersectsLine(other.leader())));
    }

    private boolean sparesNodes(LabelSite site, Rectangle2D box, @Nullable Line2D leader) {
        Rectangle2D close = grown(box, 2.5);
        Rectangle2D beside = grown(box, leader == null ? 3.5 : 7);
        return overlay.nodes().stream()
                .filter(node -> beside.contains(node) || (leader != null && leader.ptSegDist(node) < 4.5))
                .allMatch(node -> !close.contains(node)
                        && (raster.at(node.getX(), node.getY()) == site.id()
                                || node.distance(spot(site).anchor()) < 2));
    }

    public static Rectangle2D grown(Rectangle2D box, double by) {
        return grown(box, by, by);
    }

    private static Rectangle2D grown(Rectangle2D box, double dx, double dy) {
        return new Rectangle2D.Double(
                box.getX() - dx, box.getY() - dy, box.getWidth() + 2 * dx, box.getHeight() + 2 * dy);
    }

    private List<Choice> on(LabelSite site) {
        SiteRaster.Spot spot = spot(site);
        Rectangle2D bounds = spot.bounds();
        Swatch swatch = site.swatch();
        boolean keepsGround = swatch.isDark() || swatch.isPale() || swatch.isHatched();
        ToIntFunction<Rectangle2D> crossings = overlay.crossings(grown(bounds, LONGEST_LEADER));
        double step = Math.max(1, Math.sqrt(bounds.getWidth() * bounds.getHeight()) / 30);
        List<Choice> choices = new ArrayList<>();
        List<LabelText> forms = LabelText.all(site.text(), type);
        for (int f = 0; f < forms.size(); f++) {
            LabelText form = forms.get(f);
            // A label must leave some of its feature's colour to be seen.
            boolean fits = form.width() * form.height() < (swatch.isHatched() ? 0.45 : 0.9) * spot.area();
            for (double y = bounds.getY(); fits && y < bounds.getMaxY(); y += step) {
                for (double x = bounds.getX(); x < bounds.getMaxX(); x += step) {
                    Rectangle2D box = form.around(x, y);
                    double own = raster.at(x, y) == site.id() ? raster.share(box, 3, id -> id == site.id()) : 0;
                    double stray = own < (swatch.isDark() ? OWN_IF_DARK : OWN)
                            ? 1
                            : raster.share(box, 3, id -> id != site.id() && id != SiteRaster.EMPTY);
                    if (stray <= STRAY && isFree(box) && sparesNodes(site, box, null)) {
                        double cramped = 1 - raster.share(grown(box, 4), 4, id -> id == site.id());
                        Swatch ground = own > 0.94 || keepsGround ? swatch : LabelSite.PAPER;
                        double offCentre = 6 * spot.anchor().distance(x, y) / Math.sqrt(spot.area());
                        double cost = 60 * stray + 8 * crossings.applyAsInt(box) + 40 * (1 - own) + 6 * cramped;
                        var label = new Label(site, form.lines(), form.type(), box, null, false, ground);
                        choices.add(new Choice(label, cost + 1.5 * f + offCentre));
                    }
                }
            }
        }
        return choices;
    }

    /** Returns the positions right beside a point. They need no leader, because no other site is near them. */
    private List<Choice> beside(LabelSite site) {
        LabelText form = LabelText.of(List.of(site.text()), type);
        List<Choice> choices = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            Rectangle2D box = form.off(site.at(), k * Math.PI / 2, site.radius() + 1.5);
            if (isFree(box)
                    && sparesNodes(site, box, null)
                    && raster.share(grown(box, 4), 1, id -> id != site.id() && id != SiteRaster.EMPTY) == 0) {
                var label = new Label(site, form.lines(), form.type(), box, null, false, LabelSite.PAPER);
                choices.add(new Choice(label, k % 2 + 0.1 * k));
            }
        }
        return choices;
    }

    private List<Choice> withLeader(LabelSite site) {
        Point2D anchor = spot(site).anchor();
        // A dot would hide the colour of a tiny feature, or pass for a node of a graph.
        boolean dotted = site.radius() == 0
                && spot(site).area() >= TINY
                && overlay.nodes().stream().noneMatch(node -> raster.at(node.getX(), node.getY()) == site.id());
        List<Choice> choices = new ArrayList<>();
        List<LabelText> forms = LabelText.all(site.text(), type);
        for (double distance = 6 + site.radius(); distance <= LONGEST_LEADER; distance += 3) {
            for (int k = 0; k < DIRECTIONS * forms.size(); k++) {
                LabelText form = forms.get(k / DIRECTIONS);
                double angle = 2 * Math.PI * k / DIRECTIONS;
                Rectangle2D box = form.off(anchor, angle, distance);
                double hidden = raster.share(grown(box, 1), 2.5, id -> id != SiteRaster.EMPTY);
                // Only the label of a significant site may lie on other features.
                if ((hidden < 0.04 || site.significant())
                        && !form.slants(angle)
                        && showsOnHatching(site, angle, distance)
                        && !namesAnother(box)
                        && !adjoinsAnother(site, box)
                        && isFree(box)
                        && raster.share(grown(box, 0.5), 1.5, id -> isKeptFrom(site, id)) == 0) {
                    double rim = dotted ? 0 : rim(site, anchor, angle, distance - 5.5);
                    var leader = new Line2D.Double(
                            anchor.getX() + Math.cos(angle) * rim,
                            anchor.getY() + Math.sin(angle) * rim,
                            anchor.getX() + Math.cos(angle) * (distance - 1),
                            anchor.getY() + Math.sin(angle) * (distance - 1));
                    double crossed = crossed(leader, site);
                    // A leader through another point would seem to name that one.
                    if (isClear(leader)
                            && !raster.intrudes(leader, box)
                            && sparesNodes(site, box, leader)
                            && (site.radius() > 0 ? crossed <= 1 : crossed <= 12 || site.significant())) {
                        double claimed = raster.share(box, 2.5, claims::containsKey);
                        double cost = distance + 2 * crossed + 60 * hidden + 120 * claimed;
                        cost = cost + 4 * Math.floorDiv(k, DIRECTIONS) + 2 * Math.abs(Math.sin(angle));
                        var label = new Label(site, form.lines(), form.type(), box, leader, dotted, LabelSite.PAPER);
                        choices.add(new Choice(label, cost));
                    }
                }
            }
        }
        return choices;
    }

    /**
     * Whether a site's label must keep off another site. A far higher priority overrides this, so that a city of many
     * significant tracts is labelled even if weaker findings surround it.
     */
    private boolean isKeptFrom(LabelSite site, int id) {
        return id == SiteRaster.KEPT || claims.getOrDefault(id, 0) > site.claim() / OUTWEIGHS;
    }

    /** Returns the distance from a site's anchor to its edge in a direction, up to a limit. */
    private double rim(LabelSite site, Point2D anchor, double angle, double limit) {
        double rim = site.radius();
        while (site.radius() == 0
                && rim + 0.5 <= limit
                && raster.at(anchor.getX() + Math.cos(angle) * (rim + 1), anchor.getY() + Math.sin(angle) * (rim + 1))
                        == site.id()) {
            rim += 0.5;
        }
        return rim;
    }

    /** A label that fills much of another feature would be read as that one's name, whatever its leader says. */
    private boolean namesAnother(Rectangle2D box) {
        int host = raster.at(box.getCenterX(), box.getCenterY());
        SiteRaster.Spot spot = spots.get(host);
        return spot != null
                && spot.area() < 5 * box.getWidth() * box.getHeight()
                && raster.share(box, 3, id -> id == host) > 0.4;
    }

    /**
     * Whether a leader is visible on a hatched feature: it must cross the hatching and reach well past the feature's
     * edge.
     */
    private boolean showsOnHatching(LabelSite site, double angle, double distance) {
        return site.radius() > 0
                || !site.swatch().isHatched()
                || (!site.swatch().isParallel(angle)
                        && rim(site, spot(site).anchor(), angle, distance) + 6 <= distance);
    }

    /** A label right beside another point would be read as that one's name too. */
    private boolean adjoinsAnother(LabelSite site, Rectangle2D box) {
        Rectangle2D around = grown(box, site.significant() ? 3.5 : 6, 2);
        return site.radius() > 0 && raster.share(around, 1.5, id -> id != site.id() && isKeptFrom(site, id)) > 0;
    }

    /** Returns the length of the part of a leader that runs over other features. */
    private double crossed(Line2D leader, LabelSite site) {
        double length = leader.getP1().distance(leader.getP2());
        return (double) IntStream.range(0, (int) length)
                .map(k -> raster.at(
                        leader.getX1() + (leader.getX2() - leader.getX1()) * k / length,
                        leader.getY1() + (leader.getY2() - leader.getY1()) * k / length))
                .filter(id ->
                        id != site.id() && id != SiteRaster.EMPTY && (site.radius() == 0 || id != SiteRaster.OTHER))
                .count();
    }

    private boolean isClear(Line2D leader) {
        return placed.stream()
                .noneMatch(other -> grown(other.box(), 1.5).intersectsLine(leader)
                        || (other.leader() != null && isNear(leader, other.leader())));
    }

    private static boolean isNear(Line2D one, Line2D other) {
        return one.intersectsLine(other)
                || Math.min(one.ptSegDist(other.getP1()), one.ptSegDist(other.getP2())) < 2
                || Math.min(other.ptSegDist(one.getP1()), other.ptSegDist(one.getP2())) < 2;
    }
}
