package io.moraine.analysis.internal.sample;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.MissingCodes;
import io.moraine.layer.support.NumberText;
import io.moraine.support.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads fields of classes, text or numbers, as codes that all its fields share. Only an empty cell or a named code is
 * missing.
 */
public final class Codebook implements FieldReader {
    private final SampleBuilder sample;
    private final MissingCodes missing;
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public Codebook(SampleBuilder sample) {
        this.sample = sample;
        missing = sample.request().missing();
    }

    @Override
    public double[] read(String field) {
        return read(Fields.require(sample.layer(), field), sample.layer().size(), sample.selected());
    }

    @Override
    public double[] read(Layer table, String field) {
        int[] rows = IntStream.range(0, table.size()).toArray();
        return read(Fields.require(table, field), table.size(), rows);
    }

    private double[] read(Column column, int size, int[] rows) {
        column.requireAgreement();
        Map<Object, Double> known = new HashMap<>();
        double[] values = Vectors.of(size, row -> Double.NaN);
        for (int row : rows) {
            boolean zero = !missing.zeros().isEmpty() && column.sourceRow(row) >= 0 && missing.isZero(column.text(row));
            Object cell = zero ? "0" : column.get(row);
            if (cell != null) {
                values[row] = known.computeIfAbsent(cell, unseen -> zero ? code("0") : code(column, row));
            }
        }
        return values;
    }

    private double code(Column column, int row) {
        String name = canonical(String.valueOf(column.text(row)));

        double[] number = {column.isNumeric() ? column.number(row) : 0};
        missing.erase(number);
        if (name.isEmpty() || missing.hasText(name) || Double.isNaN(number[0])) {
            return Double.NaN;
        }
        return code(name);
    }

    private double code(String name) {
        return codes.computeIfAbsent(name, unseen -> {
            names.add(name);
            return names.size() - 1;
        });
    }

    /** Tables write a whole number as 1 or as 1.0. Other digits may be a code, and stay. */
    public static String canonical(String text) {
        return text.strip().replaceFirst("^(-?\\d+)\\.0+$", "$1");
    }

    public String name(double code) {
        return names.get((int) code);
    }

    /** The codes that occur among some: numbers by size, then text. */
    public List<Integer> inOrder(IntStream some) {
        var seen = new BitSet();
        some.forEach(seen::set);
        Comparator<Integer> bySize = Comparator.comparingDouble(
                code -> NumberText.isPlain(name(code)) ? Double.parseDouble(name(code)) : Double.NaN);
        return seen.stream().boxed().sorted(bySize.thenComparing(this::name)).toList();
    }
}
