package io.moraine.formats.internal.stata;

import io.moraine.InputException;
import io.moraine.formats.internal.Format;
import io.moraine.formats.internal.LinkListing;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes weights as Stata's spatwmat reads them: n observations of n variables, and nothing else. The ids become the
 * labels of the variables.
 */
final class StataMatrix implements Format.WeightsWriter {
    /** The largest matrix of Stata/SE. */
    private static final int LARGEST = 11_000;

    @Override
    public void check(List<String> ids, Path file) {
        if (ids.size() > LARGEST) {
            throw new InputException("A Stata matrix holds at most " + Formatting.count(LARGEST, "feature")
                    + ", and there are " + Formatting.count(ids.size()) + ". Write a .gal, which spmat imports.");
        }
    }

    @Override
    public List<String> write(LinkListing links, Path file) throws IOException {
        check(links.ids(), links.file());
        int n = links.weights().size();
        List<Column> columns = IntStream.range(0, n)
                .<Column>mapToObj(j -> new Column.Computed("m" + (j + 1), Double.class, i -> links.weight(i, j)))
                .toList();
        StataWriter.write(Layer.table("weights", n, columns), links.ids(), file);
        return List.of("Stata matches " + links.file().getFileName() + " to the data by order alone. Sort them as the "
                + Formatting.count(n, "feature") + " are in " + links.layerName()
                + links.weights()
                        .idField()
                        .map(field -> ", whose " + field + " runs " + Formatting.list(links.ids()))
                        .orElse("")
                + ".");
    }
}
