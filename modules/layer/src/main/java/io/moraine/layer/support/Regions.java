package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.IntList;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The rows of a layer grouped by a key, so that each group can be analysed as one feature. A row without a key is a
 * region of its own.
 */
public final class Regions {
    private final Layer layer;
    private final Column key;
    private final int[] regionOfRow;
    private final List<IntList> members = new ArrayList<>();

    public Regions(Layer layer, String field) {
        this.layer = layer;
        key = Fields.require(layer, field);
        regionOfRow = new int[layer.size()];
        Map<String, Integer> known = new HashMap<>();
        List<String> keys = Keys.of(layer, key);
        for (int row = 0; row < regionOfRow.length; row++) {
            regionOfRow[row] = keys.get(row).isBlank()
                    ? members.size()
                    : known.computeIfAbsent(keys.get(row).strip(), unseen -> members.size());
            if (regionOfRow[row] == members.size()) {
                members.add(new IntList());
            }
            members.get(regionOfRow[row]).add(row);
        }
    }

    /** A feature for each region, with all its distinct parts. */
    public Layer merged() {
        Geometries geometries = layer.geometries();
        return new Layer(
                new Layer.Origin(layer.name(), layer.origin().warnings(), null),
                members.size(),
                layer.columns().stream().<Column>map(Merged::new).toList(),
                geometries == null
                        ? null
                        : Geometries.of(
                                geometries.name(),
                                members.stream().map(this::parts).toList()),
                layer.crs(),
                layer.ids() == null ? null : new Merged(layer.ids()));
    }

    /** The rows of the layer that make up a region. */
    public int[] rows(int region) {
        return members.get(region).toArray();
    }

    /** The distinct parts of some rows, as one geometry. */
    public @Nullable Geometry parts(IntList rows) {
        List<Geometry> parts = Arrays.stream(rows.toArray())
                .mapToObj(layer::geometry)
                .filter(Objects::nonNull)
                .flatMap(whole -> IntStream.range(0, whole.getNumGeometries()).mapToObj(whole::getGeometryN))
                .distinct()
                .toList();
        return parts.isEmpty() ? null : parts.get(0).getFactory().buildGeometry(parts);
    }

    /** Maps a column of regions back to the rows of the layer. Rows that are not {@code wanted} get null. */
    public Column spread(Column ofRegions, IntPredicate wanted) {
        return ofRegions.view(
                ofRegions.name(),
                IntStream.range(0, regionOfRow.length)
                        .map(row -> wanted.test(row) ? regionOfRow[row] : -1)
                        .toArray());
    }

    /** A column with one row for each region, which holds the first non-empty cell of its features. */
    private final class Merged implements Column {
        private final Column cells;

        Merged(Column cells) {
            this.cells = cells;
        }

        private IntStream filled(int region) {
            return Arrays.stream(members.get(region).toArray()).filter(row -> cells.get(row) != null);
        }

        private int shown(int region) {
            return filled(region).findFirst().orElse(members.get(region).get(0));
        }

        @Override
        public String name() {
            return cells.name();
        }

        @Override
        public Class<?> type() {
            return cells.type();
        }

        @Override
        public @Nullable Object get(int region) {
            return cells.get(shown(region));
        }

        @Override
        public @Nullable String text(int region) {
            return cells.text(shown(region));
        }

        @Override
        public double typedNumber(int region) {
            return cells.typedNumber(shown(region));
        }

        @Override
        public String originalName() {
            return cells.originalName();
        }

        @Override
        public List<String> aliases() {
            return cells.aliases();
        }

        @Override
        public boolean storesPercentages() {
            return cells.storesPercentages();
        }

        @Override
        public char decimalMark() {
            return cells.decimalMark();
        }

        @Override
        public @Nullable String joinedTable() {
            return cells.joinedTable();
        }

        @Override
        public String place(int region) {
            return Objects.requireNonNullElse(cells.place(shown(region)), "row " + (shown(region) + 1));
        }

        @Override
        public void requireAgreement() {
            for (int region = 0; region < members.size(); region++) {
                List<String> values = filled(region)
                        .mapToObj(row -> String.valueOf(Column.spell(cells.get(row))))
                        .distinct()
                        .toList();
                if (values.size() > 1) {
                    throw new InputException("The rows with " + key.name() + " '" + key.text(shown(region))
                            + "' cannot be one feature: they differ in " + name() + " (" + Formatting.list(values)
                            + "). If they are periods, pick one with {--where}.");
                }
            }
        }
    }
}
