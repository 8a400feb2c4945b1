package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.InputException;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads and writes files in a workspace. What was read is often judged by the index that it gives. */
abstract class FileTest extends Workspace {
    static final ReadOptions PLAIN = ReadOptions.defaults();
    static final Options DEFAULTS = Options.defaults();

    SimpleFeatureCollection layer(String name) {
        return Layers.read(file(name));
    }

    static SimpleFeatureCollection provinces() {
        return Layers.read(data("china/provinces.shp"));
    }

    static double index(SimpleFeatureCollection layer, String field) {
        return index(layer, field, DEFAULTS);
    }

    static double index(SimpleFeatureCollection layer, String field, Options options) {
        return Moraine.moran(layer, field, options).summary().moranI();
    }

    /** Writes the layer with the attributes of Moran's I, and returns the file's features. */
    SimpleFeatureCollection analysedInto(String name, SimpleFeatureCollection layer, String field) throws IOException {
        Layers.replace(Moraine.moran(layer, field).features(), file(name));
        return layer(name);
    }

    static List<String> texts(SimpleFeatureCollection features, String field) {
        Layer layer = Layer.of(features);
        return IntStream.range(0, layer.size())
                .mapToObj(Fields.require(layer, field)::text)
                .toList();
    }

    static double[] numbers(SimpleFeatureCollection features, String field) {
        return Fields.numbers(Layer.of(features), field);
    }

    /** A refusal with all the phrases, which leaves no new file. */
    void assertRefused(ThrowingCallable call, String... phrases) throws IOException {
        List<Path> before = files();
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(phrases);
        assertThat(files()).isEqualTo(before);
    }
}
