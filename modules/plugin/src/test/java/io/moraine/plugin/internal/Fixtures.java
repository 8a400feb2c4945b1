package io.moraine.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.formats.Layers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.Processors;
import org.geotools.util.factory.Hints;
import org.locationtech.jts.geom.Envelope;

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

    /**
     * What a renderer does for one tile. {@code layer} is the query that defines the layer, with a request's filter.
     */
    static SimpleFeatureCollection draw(
            RenderingTransformation transformation, SimpleFeatureSource source, Query layer, Envelope tile)
            throws IOException {
        var query = new Query(
                null,
                CommonFactoryFinder.getFilterFactory()
                        .bbox("the_geom", tile.getMinX(), tile.getMinY(), tile.getMaxX(), tile.getMaxY(), null),
                "the_geom",
                "CLUSTER");
        query.setHints(new Hints(Hints.GEOMETRY_DISTANCE, 0.5));
        Query inverted = transformation.invertQuery(query, null);
        assertThat(inverted.getHints()).isEmpty();
        return (SimpleFeatureCollection)
                transformation.evaluate(source.getFeatures(DataUtilities.mixQueries(layer, inverted, null)));
    }

    static Map<String, Object> byId(SimpleFeatureCollection features, String name) {
        Map<String, Object> values = new TreeMap<>();
        DataUtilities.list(features).forEach(feature -> values.put(feature.getID(), feature.getAttribute(name)));
        return values;
    }
}
