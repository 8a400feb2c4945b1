package io.moraine.formats.internal.shapefile;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/**
 * Tells the shells of a shape from its holes by which ring lies in which, since files do not always wind or order them
 * as they should.
 */
final class RingNesting {
    private static final class Ring {
        final int part;
        final Coordinate[] points;
        final Envelope box;
        final double area;
        final List<Ring> holes = new ArrayList<>();
        boolean isHole;
        private @Nullable IndexedPointInAreaLocator locator;

        Ring(int part, DoubleBuffer xy, int from, int to) {
            this.part = part;
            points = new Coordinate[to == from ? 0 : to - from + 1];
            Arrays.setAll(
                    points,
                    k -> new Coordinate(
                            xy.get(2 * (from + k % (to - from))), xy.get(2 * (from + k % (to - from)) + 1)));
            box = CoordinateArrays.envelope(points);
            area = Area.ofRingSigned(points);
        }

        /**
         * Whether this ring contains another. If they are wound in opposite directions, one vertex inside is enough. If
         * they are wound alike they may be overlapping shells, so no vertex may be outside.
         */
        boolean holds(Ring inner) {
            if (!Double.isFinite(area) || area == 0 || !box.covers(inner.box)) {
                return false;
            }
            if (locator == null) {
                locator = new IndexedPointInAreaLocator(new GeometryFactory().createLinearRing(points));
            }
            boolean opposed = area * inner.area < 0;
            for (Coordinate point : inner.points) {
                int location = locator.locate(point);
                if (location == Location.EXTERIOR || (location == Location.INTERIOR && opposed)) {
                    return location == Location.INTERIOR;
                }
            }
            return opposed || Math.abs(inner.area) < Math.abs(area);
        }
    }

    private RingNesting() {}

    /**
     * Returns the indices of the parts, each shell followed by its holes. The index of a hole is complemented
     * ({@code ~index}).
     */
    static int[] order(DoubleBuffer xy, int[] starts) {
        List<Ring> rings = IntStream.range(0, starts.length - 1)
                .mapToObj(p -> new Ring(p, xy, starts[p], starts[p + 1]))
                .toList();
        List<Ring> bySize = rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -Math.abs(ring.area)))
                .toList();
        for (int r = 1; r < bySize.size(); r++) {
            Ring ring = bySize.get(r);
            for (int larger = r - 1; larger >= 0; larger--) {
                Ring parent = bySize.get(larger);
                if (parent.holds(ring)) {
                    ring.isHole = !parent.isHole;
                    if (ring.isHole) {
                        parent.holes.add(ring);
                    }
                    break;
                }
            }
        }
        return rings.stream()
                .filter(ring -> !ring.isHole)
                .flatMapToInt(shell -> IntStream.concat(
                        IntStream.of(shell.part),
                        shell.holes.stream()
                                .mapToInt(hole -> hole.part)
                                .sorted()
                                .map(part -> ~part)))
                .toArray();
    }
}
