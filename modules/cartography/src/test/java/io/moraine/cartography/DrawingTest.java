package io.moraine.cartography;

import io.moraine.analysis.Options;
import io.moraine.formats.Layers;
import io.moraine.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Draws results into a workspace. */
abstract class DrawingTest extends Workspace {
    static final FigureOptions PLAIN = FigureOptions.defaults();
    static final Options DEFAULTS = Options.defaults();
    static final String HOSTILE = row(
            "'N':'<script>alert(1)</script>','A & B':1",
            "'N':'A & B','A & B':2",
            "'N':'北京','A & B':4",
            "'N':'d','A & B':9",
            "'N':'e','A & B':7");

    static SimpleFeatureCollection provinces() {
        return Layers.read(data("china/provinces.shp"));
    }

    SimpleFeatureCollection layer(String name, String text) throws IOException {
        write(name, text);
        return Layers.read(file(name));
    }

    static String svg(Figure figure) throws IOException {
        var bytes = new ByteArrayOutputStream();
        figure.writeSvg(bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
