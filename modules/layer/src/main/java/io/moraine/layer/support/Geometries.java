package io.moraine.layer.support;

import io.moraine.weights.support.Shapes;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The geometry of every feature, available both as JTS objects and as packed coordinates. An implementation stores
 * whichever form it was read in.
 */
public interface Geometries {
    @Nullable
    Geometry get(int row);

    /** Returns the packed coordinates, in the stored axis order. This may be costly, so callers keep the result. */
    Shapes shapes();

    Class<? extends Geometry> type();

    default String name() {
        return "the_geom";
    }

    /** The underlying geometries, so that a writer can copy them as they were read. */
    default Geometries source() {
        return this;
    }

    default int sourceRow(int row) {
        return row;
    }

    /** Geometries of the narrowest type that holds them all. */
    static Geometries of(String name, List<? extends @Nullable Geometry> geometries) {
        Set<Class<? extends Geometry>> types = new HashSet<>();
        for (Geometry geometry : geometries) {
            if (geometry != null) {
                types.add(geometry.getClass());
            }
        }
        return new Listed(name, types.size() == 1 ? types.iterator().next() : Geometry.class, geometries);
    }

    /** Makes the geometry of a row. */
    @FunctionalInterface
    interface Maker {
        @Nullable
        Geometry make(int row);
    }

    /** Geometries that are made whenever they are read, and never kept. */
    static Geometries computed(String name, Class<? extends Geometry> type, int size, Maker maker) {
        return new Listed(name, type, new AbstractList<@Nullable Geometry>() {
            @Override
            public @Nullable Geometry get(int row) {
                return maker.make(row);
            }

            @Override
            public int size() {
                return size;
            }
        });
    }

    record Listed(
            @Override String name,
            @Override Class<? extends Geometry> type,
            List<? extends @Nullable Geometry> geometries)
            implements Geometries {
        @Override
        public @Nullable Geometry get(int row) {
            return geometries.get(row);
        }

        @Override
        public Shapes shapes() {
            return Shapes.of(geometries);
        }
    }

    /** Geometries that are held packed. */
    record Packed(@Override String name, @Override Class<? extends Geometry> type, @Override Shapes shapes)
            implements Geometries {
        private static final GeometryFactory FACTORY = new GeometryFactory();

        @Override
        public @Nullable Geometry get(int row) {
            return shapes.geometry(row, FACTORY);
        }
    }

    /** A view of some rows, which must be in ascending order. */
    record View(Geometries all, int[] rows) implements Geometries {
        @Override
        public @Nullable Geometry get(int row) {
            return all.get(rows[row]);
        }

        @Override
        public Shapes shapes() {
            return all.shapes().subset(rows);
        }

        @Override
        public Class<? extends Geometry> type() {
            return all.type();
        }

        @Override
        public String name() {
            return all.name();
        }

        @Override
        public Geometries source() {
            return all.source();
        }

        @Override
        public int sourceRow(int row) {
            return all.sourceRow(rows[row]);
        }
    }
}
