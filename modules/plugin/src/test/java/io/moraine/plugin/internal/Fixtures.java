package io.moraine.plugin.internal;

import io.moraine.formats.Layers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;

final class Fixtures {
    static final Path ROOT = Path.of(System.getProperty("moraine.root"));

    private Fixtures() {}

    /** The provinces as a host would hand them over: ordinary GeoTools features. */
    static ListFeatureCollection provinces() {
        SimpleFeatureCollection read = Layers.read(ROOT.resolve("test-data/china/provinces.shp"));
        return new ListFeatureCollection(read.getSchema(), DataUtilities.list(read));
    }

    static SimpleFeatureCollection run(String process, Map<String, Object> input, ProgressListener listener) {
        return (SimpleFeatureCollection) Processors.createProcess(new NameImpl("moraine", process))
                .execute(input, listener)
                .get("result");
    }

    static List<Object> column(SimpleFeatureCollection features, String name) {
        return DataUtilities.list(features).stream()
                .map(feature -> feature.getAttribute(name))
                .toList();
    }
}
