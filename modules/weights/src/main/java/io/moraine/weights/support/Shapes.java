package io.moraine.weights.support;

import io.moraine.support.IntList;
import io.moraine.support.Lazy;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * The geometries of a layer in a few flat arrays: a million polygons without a million objects.
 *
 * <p>A feature is a run of parts, and a part a run of vertices. Rings are closed, and each shell is followed by its
 * holes. A feature without parts has no geometry.
 */
public final class Shapes {
    public static final byte POINT = 0;
    public static final byte LINE = 1;
    public static final byte SHELL = 2;
    public static final byte HOLE = 3;

    private final double[] xy;
    private final int[] featureStart;
    private final int[] partStart;
    private final byte[] kinds;
    private final Lazy<Envelope> extent = new Lazy<>(this::findBounds);
    private final Lazy<Integer> impossible = new Lazy<>(this::findImpossible);

    private Shapes(double[] xy, int[] featureStart, int[] partStart, byte[] kinds) {
        this.xy = xy;
        this.featureStart = featureStart;
        this.partStart = partStart;
        this.kinds = kinds;
    }

    /** A list of geometries that can supply its packed form directly. */
    @FunctionalInterface
    public interface Packed {
        Shapes shapes();
    }

    /** Packs JTS geometries; a null one has no parts. */
    public static Shapes of(List<? extends @Nullable Geometry> geometries) {
        if (geometries instanceof Packed packed) {
            return packed.shapes();
        }
        var builder = new Builder(geometries.stream()
                .mapToInt(g -> g == null ? 0 : g.getNumPoints())
                .sum());
        geometries.forEach(builder::addFeature);
        return builder.build();
    }

    public int size() {
        return featureStart.length - 1;
    }

    /** The first part of a feature. Its parts end where the next feature's begin. */
    public int firstPart(int feature) {
        return featureStart[feature];
    }

    /** The first vertex of a part. Its vertices end where the next part's begin. */
    public int firstVertex(int part) {
        return partStart[part];
    }

    public int partCount() {
        return kinds.length;
    }

    public int vertexCount() {
        return partStart[kinds.length];
    }

    public byte kind(int part) {
        return kinds[part];
    }

    public double x(int vertex) {
        return xy[2 * vertex];
    }

    public double y(int vertex) {
        return xy[2 * vertex + 1];
    }

    public boolean isEmpty(int feature) {
        return featureStart[feature] == featureStart[feature + 1];
    }

    /** 2 if the feature has a polygon, else 1 if it has a line, else 0. */
    public int dimension(int feature) {
        return dimension(featureStart[feature], featureStart[feature + 1]);
    }

    /** The highest dimension of any feature. */
    public int dimension() {
        return dimension(0, kinds.length);
    }

    private int dimension(int from, int to) {
        int highest = 0;
        for (int part = from; part < to && highest < SHELL; part++) {
            highest = Math.max(highest, kinds[part]);
        }
        return Math.min(highest, SHELL);
    }

    /** The first vertex with a coordinate that is not a number or is too large to square; else -1. */
    public int impossibleVertex() {
        return impossible.get();
    }

    private int findImpossible() {
        for (int k = 0; k < 2 * vertexCount(); k++) {
            if (!(Math.abs(xy[k]) < 1e100)) {
                return k / 2;
            }
        }
        return -1;
    }

    public Envelope bounds() {
        return extent.get().copy();
    }

    private Envelope findBounds() {
        var bounds = new Envelope();
        for (int v = 0; v < vertexCount(); v++) {
            bounds.expandToInclude(x(v), y(v));
        }
        return bounds;
    }

    /** Whether the coordinates could be longitudes and latitudes. */
    public static boolean looksGeographic(Envelope bounds) {
        return bounds.isNull() || new Envelope(-361, 361, -90.001, 90.001).contains(bounds);
    }

    /** The same parts with other coordinates: x and y of each vertex in turn. */
    public Shapes withCoordinates(double[] coordinates) {
        return new Shapes(coordinates, featureStart, partStart, kinds);
    }

    /** A copy of the coordinates, for {@link #withCoordinates}. */
    public double[] coordinates() {
        return Arrays.copyOf(xy, 2 * vertexCount());
    }

    /** Returns a feature as a 2D JTS geometry, or null if it has no parts. */
    public @Nullable Geometry geometry(int feature, GeometryFactory factory) {
        int end = featureStart[feature + 1];
        List<Geometry> parts = new ArrayList<>(1);
        for (int part = featureStart[feature]; part < end; part++) {
            if (kinds[part] == POINT) {
                parts.add(factory.createPoint(vertices(part)));
            } else if (kinds[part] == LINE) {
                parts.add(factory.createLineString(vertices(part)));
            } else {
                LinearRing shell = factory.createLinearRing(vertices(part));
                List<LinearRing> holes = new ArrayList<>();
                while (part + 1 < end && kinds[part + 1] == HOLE) {
                    holes.add(factory.createLinearRing(vertices(++part)));
                }
                parts.add(factory.createPolygon(shell, holes.toArray(LinearRing[]::new)));
            }
        }
        return parts.isEmpty() ? null : factory.buildGeometry(parts);
    }

    /** Repeats the last vertex of a part that has fewer than JTS allows. */
    private CoordinateSequence vertices(int part) {
        int least = kinds[part] >= SHELL ? 4 : kinds[part] + 1;
        int length = 2 * (partStart[part + 1] - partStart[part]);
        double[] own = new double[Math.max(length, 2 * least)];
        System.arraycopy(xy, 2 * partStart[part], own, 0, length);
        for (int k = length; k < own.length; k++) {
            own[k] = own[k - 2];
        }
        return new PackedCoordinateSequence.Double(own, 2, 0);
    }

    /** Returns the shapes of the given features, in that order. */
    public Shapes subset(int[] features) {
        if (features.length == size() && IntStream.range(0, size()).allMatch(f -> features[f] == f)) {
            return this;
        }
        var builder = new Builder(Arrays.stream(features)
                .map(f -> partStart[featureStart[f + 1]] - partStart[featureStart[f]])
                .sum());
        for (int f : features) {
            for (int part = featureStart[f]; part < featureStart[f + 1]; part++) {
                builder.addPart(
                        kinds[part], DoubleBuffer.wrap(xy), 2 * partStart[part], partStart[part + 1] - partStart[part]);
            }
            builder.endFeature();
        }
        return builder.build();
    }

    /** Collects parts, feature by feature. */
    public static final class Builder {
        private final IntList featureStart;
        private final IntList partStart;
        private byte[] kinds = new byte[16];
        private double[] xy;
        private int vertices;

        public Builder(int expectedVertices) {
            this(expectedVertices, 0);
        }

        public Builder(int expectedVertices, int expectedFeatures) {
            featureStart = new IntList(expectedFeatures + 1);
            partStart = new IntList(expectedFeatures + 1);
            xy = new double[2 * expectedVertices];
            featureStart.add(0);
        }

        /** Copies {@code count} vertices from the given index of interleaved x and y, closing a ring that is open. */
        public void addPart(byte kind, DoubleBuffer source, int index, int count) {
            if (count == 0) {
                return;
            }
            int first = 2 * vertices;
            reserve(count);
            source.get(index, xy, first, 2 * count);
            if (partStart.size() == kinds.length) {
                kinds = Arrays.copyOf(kinds, 2 * kinds.length);
            }
            kinds[partStart.size()] = kind;
            partStart.add(vertices);
            vertices += count;
            if (kind >= SHELL && (xy[first] != xy[2 * vertices - 2] || xy[first + 1] != xy[2 * vertices - 1])) {
                reserve(1);
                System.arraycopy(xy, first, xy, 2 * vertices++, 2);
            }
        }

        private void reserve(int count) {
            if (2 * (vertices + count) > xy.length) {
                xy = Arrays.copyOf(xy, 2 * (vertices + count + vertices / 4));
            }
        }

        /** Adds a whole feature. A null geometry gives a feature without parts. */
        public void addFeature(@Nullable Geometry geometry) {
            if (geometry != null) {
                add(geometry);
            }
            endFeature();
        }

        private void add(Geometry geometry) {
            if (geometry instanceof Point point) {
                add(POINT, point.getCoordinateSequence());
            } else if (geometry instanceof LineString line) {
                add(LINE, line.getCoordinateSequence());
            } else if (geometry instanceof Polygon polygon) {
                add(SHELL, polygon.getExteriorRing().getCoordinateSequence());
                for (int h = 0; h < polygon.getNumInteriorRing(); h++) {
                    add(HOLE, polygon.getInteriorRingN(h).getCoordinateSequence());
                }
            } else {
                for (int g = 0; g < geometry.getNumGeometries(); g++) {
                    add(geometry.getGeometryN(g));
                }
            }
        }

        private void add(byte kind, CoordinateSequence sequence) {
            if (sequence instanceof PackedCoordinateSequence.Double packed && packed.getDimension() == 2) {
                addPart(kind, DoubleBuffer.wrap(packed.getRawCoordinates()), 0, packed.size());
                return;
            }
            double[] flat = new double[2 * sequence.size()];
            for (int v = 0; v < sequence.size(); v++) {
                flat[2 * v] = sequence.getX(v);
                flat[2 * v + 1] = sequence.getY(v);
            }
            addPart(kind, DoubleBuffer.wrap(flat), 0, sequence.size());
        }

        public void endFeature() {
            featureStart.add(partStart.size());
        }

        public int vertexCount() {
            return vertices;
        }

        public Shapes build() {
            partStart.add(vertices);
            int[] parts = partStart.toArray();
            partStart.truncate(parts.length - 1);
            return new Shapes(xy, featureStart.toArray(), parts, Arrays.copyOf(kinds, partStart.size()));
        }
    }
}
