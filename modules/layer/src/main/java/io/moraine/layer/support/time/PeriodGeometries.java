package io.moraine.layer.support.time;

import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Regions;
import io.moraine.support.IntList;
import io.moraine.support.Lazy;
import io.moraine.weights.support.Shapes;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The geometries of regions whose boundaries or positions differ between periods. Used as {@link Geometries}, it gives
 * each region's latest geometry among the analysed periods.
 *
 * <p>A region without a row in a period keeps its nearest earlier geometry, so that a map can show it as missing. If
 * another region covers that place, as after a merger, it has no geometry.
 */
public final class PeriodGeometries implements Geometries {
    private static final int NONE = -1;

    /** A distinct geometry of a region, and the periods whose rows have it. */
    private record Version(Geometry geometry, BitSet periods) {}

    private final Layer regions;
    private final Timeline timeline;
    private final List<List<Version>> versions;

    /** For each region, the periods in which it has no geometry and another region lies in its place. */
    private final List<BitSet> covered;

    private final BitSet analysed;
    private final Geometries latest;
    private final Map<IntBuffer, Layer> layers = new ConcurrentHashMap<>();

    private PeriodGeometries(
            Layer regions, Timeline timeline, List<List<Version>> versions, List<BitSet> covered, BitSet analysed) {
        this.regions = regions;
        this.timeline = timeline;
        this.versions = versions;
        this.covered = covered;
        this.analysed = analysed;
        latest = geometries(choose(analysed));
    }

    /**
     * Makes one feature for each region of a layer that has a row for each region and period.
     *
     * @param periodOfRow the index in the timeline of each row's period, or -1
     * @param analysed the indices of the periods that were chosen
     */
    public static Layer merge(Regions regions, Timeline timeline, int[] periodOfRow, BitSet analysed) {
        Layer merged = regions.merged();
        if (merged.geometries() == null || analysed.isEmpty()) {
            return merged;
        }
        List<List<Version>> versions = IntStream.range(0, merged.size())
                .mapToObj(region -> versions(regions, region, periodOfRow))
                .toList();
        List<BitSet> covered = covered(versions, timeline.periods().size());
        return versions.stream().allMatch(own -> own.size() <= 1)
                        && covered.stream().allMatch(BitSet::isEmpty)
                ? merged
                : merged.with(new PeriodGeometries(merged, timeline, versions, covered, analysed));
    }

    /** Returns a layer's geometries if they differ between periods, and otherwise empty. */
    public static Optional<PeriodGeometries> of(Layer layer) {
        return layer.geometries() instanceof PeriodGeometries own ? Optional.of(own) : Optional.empty();
    }

    private static List<Version> versions(Regions regions, int region, int[] periodOfRow) {
        SortedMap<Integer, IntList> rowsByPeriod = new TreeMap<>();
        Arrays.stream(regions.rows(region)).filter(row -> periodOfRow[row] >= 0).forEach(row -> rowsByPeriod
                .computeIfAbsent(periodOfRow[row], unseen -> new IntList())
                .add(row));
        List<Version> found = new ArrayList<>();
        rowsByPeriod.forEach((period, rows) -> {
            Geometry geometry = regions.parts(rows);
            if (geometry != null && !geometry.isEmpty()) {
                // Exact equality is cheap and decides most cases. But exports of one polygon may start its rings at
                // different vertices.
                Optional<Version> known = found.stream()
                        .filter(version -> version.geometry.equalsExact(geometry))
                        .findFirst()
                        .or(() -> found.stream()
                                .filter(version ->
                                        version.geometry.getEnvelopeInternal().equals(geometry.getEnvelopeInternal())
                                                && version.geometry.equalsNorm(geometry))
                                .findFirst());
                if (known.isEmpty()) {
                    found.add(new Version(geometry, new BitSet()));
                }
                known.orElse(found.get(found.size() - 1)).periods.set(period);
            }
        });
        return found;
    }

    private static List<BitSet> covered(List<List<Version>> versions, int periods) {
        var index = new Lazy<>(() -> {
            var tree = new STRtree();
            versions.stream()
                    .flatMap(List::stream)
                    .forEach(version -> tree.insert(version.geometry.getEnvelopeInternal(), version));
            return tree;
        });
        List<BitSet> covered = new ArrayList<>();
        for (List<Version> own : versions) {
            var present = new BitSet();
            own.forEach(version -> present.or(version.periods));
            var taken = new BitSet();
            if (!own.isEmpty()
                    && present.cardinality() < periods
                    && own.get(0).geometry.getDimension() == 2) {
                Coordinate inside =
                        own.get(own.size() - 1).geometry.getInteriorPoint().getCoordinate();
                index.get().query(new Envelope(inside), item -> {
                    if (item instanceof Version other && SimplePointInAreaLocator.isContained(inside, other.geometry)) {
                        taken.or(other.periods);
                    }
                });
                taken.andNot(present);
            }
            covered.add(taken);
        }
        return covered;
    }

    /** Returns, for each region, the index of its latest version among some periods. */
    private int[] choose(BitSet periods) {
        int last = periods.length() - 1;
        return IntStream.range(0, versions.size())
                .map(region -> {
                    List<Version> own = versions.get(region);
                    boolean present = own.stream().anyMatch(version -> version.periods.intersects(periods));
                    if (own.isEmpty() || (!present && covered.get(region).intersects(periods))) {
                        return NONE;
                    }
                    return IntStream.range(0, own.size())
                            .filter(v -> !present || own.get(v).periods.intersects(periods))
                            .reduce((a, b) -> own.get(b).periods.previousSetBit(last)
                                            > own.get(a).periods.previousSetBit(last)
                                    ? b
                                    : a)
                            .orElseThrow();
                })
                .toArray();
    }

    private Geometries geometries(int[] chosen) {
        return Geometries.of(
                Objects.requireNonNull(regions.geometries()).name(),
                IntStream.range(0, chosen.length)
                        .<@Nullable Geometry>mapToObj(region -> chosen[region] == NONE
                                ? null
                                : versions.get(region).get(chosen[region]).geometry)
                        .toList());
    }

    private BitSet named(String... labels) {
        var periods = new BitSet();
        Stream.of(labels).map(timeline::find).flatMapToInt(Arrays::stream).forEach(periods::set);
        return periods.isEmpty() ? analysed : periods;
    }

    /** The regions as they are in a period. Periods with the same geometries give the same object. */
    public Layer in(String period) {
        int[] chosen = choose(named(period));
        return layers.computeIfAbsent(IntBuffer.wrap(chosen), unseen -> regions.with(geometries(chosen)));
    }

    /**
     * Returns the regions that have more than one geometry in the named periods, or in the analysed periods if none is
     * named.
     */
    public int[] changed(String... periods) {
        return changed(named(periods));
    }

    /**
     * Returns the regions that have more than one geometry in the analysed periods together with one further period.
     */
    public int[] changedBeside(String period) {
        var among = (BitSet) analysed.clone();
        among.or(named(period));
        return changed(among);
    }

    /** Returns the regions that have more than one geometry in all the periods, analysed or not. */
    public int[] everChanged() {
        var all = new BitSet();
        all.set(0, timeline.periods().size());
        return changed(all);
    }

    private int[] changed(BitSet among) {
        return IntStream.range(0, versions.size())
                .filter(region -> versions.get(region).stream()
                                .filter(version -> version.periods.intersects(among))
                                .count()
                        > 1)
                .toArray();
    }

    /** A layer with every geometry of every region, followed by one feature without any. */
    public Layer allVersions() {
        List<@Nullable Geometry> all = new ArrayList<>();
        versions.stream().flatMap(List::stream).forEach(version -> all.add(version.geometry));
        all.add(null);
        return new Layer(
                new Layer.Origin(regions.name()),
                all.size(),
                List.of(),
                Geometries.of(name(), all),
                regions.crs(),
                null);
    }

    /** For each region, the row of {@link #allVersions} that shows it in a period. */
    public int[] versionRows(String period) {
        int[] rows = choose(named(period));
        int empty = versions.stream().mapToInt(List::size).sum();
        for (int region = 0, first = 0;
                region < rows.length;
                first += versions.get(region++).size()) {
            rows[region] = rows[region] == NONE ? empty : first + rows[region];
        }
        return rows;
    }

    @Override
    public @Nullable Geometry get(int row) {
        return latest.get(row);
    }

    @Override
    public Shapes shapes() {
        return latest.shapes();
    }

    @Override
    public Class<? extends Geometry> type() {
        return latest.type();
    }

    @Override
    public String name() {
        return latest.name();
    }
}
