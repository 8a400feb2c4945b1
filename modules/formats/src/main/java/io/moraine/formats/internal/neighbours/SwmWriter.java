package io.moraine.formats.internal.neighbours;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Format;
import io.moraine.formats.internal.LinkListing;
import io.moraine.weights.SpatialWeights;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes what {@link SwmReader} reads, with the short header that every version of ArcGIS takes. */
final class SwmWriter implements Format.WeightsWriter {
    @Override
    public void check(List<String> ids, Path file) {
        if (ids.stream().mapToInt(SwmWriter::whole).distinct().count() < ids.size()) {
            throw new InputException(
                    "Some ids are the same number, so " + file + " cannot tell them apart. Choose another {--id}.");
        }
    }

    @Override
    public List<String> write(LinkListing links, Path file) throws IOException {
        check(links.ids(), links.file());
        SpatialWeights weights = links.weights();
        int[] ids = links.ids().stream().mapToInt(SwmWriter::whole).toArray();
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.write((weights.idField().orElse("Unknown").replaceAll("[;\\n]", "_") + ";Unknown\n").getBytes(UTF_8));
            put(out, weights.size(), links.isByRow() ? 1 : 0);
            for (int i = 0; i < ids.length; i++) {
                int[] neighbours = weights.neighbours(i);
                put(out, ids[i], neighbours.length);
                put(out, Arrays.stream(neighbours).map(j -> ids[j]).toArray());
                double rawSum = 0;
                for (int j : neighbours) {
                    putDouble(out, links.weight(i, j));
                    rawSum += weights.rawWeight(i, j);
                }
                if (neighbours.length > 0) {
                    putDouble(out, rawSum);
                }
            }
        }
        return weights.idField().isPresent()
                ? List.of()
                : List.of("The ids in " + links.file().getFileName()
                        + " are row numbers, but ArcGIS matches by a field of whole numbers. Name one with {--id}.");
    }

    private static int whole(String id) {
        try {
            return Integer.parseInt(id.strip());
        } catch (NumberFormatException e) {
            throw new InputException(
                    "An ArcGIS matrix needs ids that are whole numbers below 2,147,483,648, but one is '" + id
                            + "'. Choose another {--id}.",
                    e);
        }
    }

    private static void put(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(Integer.reverseBytes(value));
        }
    }

    private static void putDouble(DataOutputStream out, double value) throws IOException {
        out.writeLong(Long.reverseBytes(Double.doubleToLongBits(value)));
    }
}
