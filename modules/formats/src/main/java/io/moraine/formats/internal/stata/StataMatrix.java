package io.moraine.formats.internal.stata;

import io.moraine.InputException;
import io.moraine.formats.internal.LinkListing;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes weights as spatwmat takes them: n observations of n variables, and nothing else. The ids label the variables.
 */
final class StataMatrix {
    /** The largest matrix of Stata/SE. */
    private static final int LARGEST = 11_000;

    private StataMatrix() {}

    static List<String> write(LinkListing links, Path file) throws IOException {
        int n = links.weights().size();
        if (n > LARGEST) {
            throw new InputException("A Stata matrix holds at most " + Words.count(LARGEST, "feature")
                    + ", and there are " + Words.count(n) + ". Write a .gal, which spmat imports.");
        }
        List<Column> columns = IntStream.range(0, n)
                .<Column>mapToObj(j -> new Column.Computed("m" + (j + 1), Double.class, i -> links.weight(i, j)))
                .toList();
        StataWriter.write(Layer.table("weights", n, columns), links.ids(), file);
        return List.of("Stata matches " + links.file().getFileName() + " to the data by order alone. Sort them as the "
                + Words.count(n, "feature") + " are in " + links.layerName()
                + links.weights()
                        .idField()
                        .map(field -> ", whose " + field + " runs " + Words.list(links.ids()))
                        .orElse("")
                + ".");
    }
}
