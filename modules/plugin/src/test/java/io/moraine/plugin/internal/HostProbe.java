package io.moraine.plugin.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.geometry.jts.JTS;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Plays the host in a JVM of its own: finds each process, checks its types, runs it and prints a number. Uses only
 * GeoTools.
 */
public final class HostProbe {
    private static final Set<Class<?>> SAFE =
            Set.of(String.class, Double.class, Integer.class, Boolean.class, SimpleFeatureCollection.class);

    private HostProbe() {}

    static SimpleFeatureCollection grid() throws Exception {
        SimpleFeatureType type = DataUtilities.createType(
                "grid",
                "shape:Polygon:srid=32633,A1:Double,A2:Double,B1:Double,B2:Double,A3:Double,B3:Double,K:Integer");
        var grid = new ListFeatureCollection(type);
        var random = new Random(1);
        for (int c = 0; c < 36; c++) {
            Geometry cell = JTS.toGeometry(new Envelope(c % 6, c % 6 + 1, c / 6, c / 6 + 1));
            grid.add(SimpleFeatureBuilder.build(
                    type,
                    List.of(
                            cell,
                            c + 9 * random.nextDouble(),
                            random.nextDouble(),
                            random.nextDouble(),
                            random.nextDouble(),
                            random.nextDouble(),
                            random.nextDouble(),
                            c / 7 % 3),
                    "grid." + c));
        }
        return grid;
    }

    public static void main(String[] args) throws Exception {
        for (var factory : Processors.getProcessFactories()) {
            for (var name : factory.getNames().stream()
                    .filter(n -> "moraine".equals(n.getNamespaceURI()))
                    .toList()) {
                var inputs = factory.getParameterInfo(name);
                var outputs = factory.getResultInfo(name, null);
                Stream.concat(inputs.values().stream(), outputs.values().stream())
                        .forEach(p -> require(
                                SAFE.contains(p.type)
                                        && !p.description.toString().isEmpty()
                                        && (p.sample == null || p.minOccurs == 0),
                                name + " " + p));
                require(outputs.keySet().iterator().next().equals("result"), name + " must give result first");
                boolean panel = name.getLocalPart().matches("Panel.*|Transitions|Emerging.*");
                Map<String, Object> input = new HashMap<>(Map.of(
                        "features",
                        grid(),
                        "field",
                        panel ? "A" : name.getLocalPart().contains("Join") ? "K" : "A1",
                        "x",
                        panel ? "A" : "A1",
                        "y",
                        panel ? "B" : "B1"));
                if (name.getLocalPart().equals("CompareWeights")) {
                    input.put("weights", List.of("queen", "rook"));
                }
                input.keySet().removeIf(key -> !inputs.containsKey(key) || inputs.get(key).minOccurs == 0);
                if (name.getLocalPart().equals("PanelPower")) {
                    input.putAll(Map.of("runs", 2, "permutations", 19));
                }
                Map<String, Object> results = Processors.createProcess(name).execute(input, null);
                require(results.keySet().equals(outputs.keySet()), name + " returned " + results.keySet());
                for (Object result : results.values()) {
                    SimpleFeatureType type = ((SimpleFeatureCollection) result).getSchema();
                    require(
                            type.getName().getNamespaceURI() != null
                                    && !DataUtilities.list((SimpleFeatureCollection) result)
                                            .isEmpty(),
                            name + " " + type);
                    type.getTypes()
                            .forEach(t -> require(
                                    SAFE.contains(t.getBinding()) || Geometry.class.isAssignableFrom(t.getBinding()),
                                    name + " " + t));
                }
                System.out.println(name.getLocalPart() + "="
                        + DataUtilities.first((SimpleFeatureCollection)
                                        results.getOrDefault("summary", results.get("result")))
                                .getAttribute(Map.of(
                                                "Correlogram",
                                                2,
                                                "Weights",
                                                2,
                                                "JoinCounts",
                                                2,
                                                "LocalJoinCounts",
                                                2,
                                                "Transitions",
                                                3,
                                                "EmergingHotSpots",
                                                2)
                                        .getOrDefault(name.getLocalPart(), 1)));
                try {
                    input.put(inputs.containsKey("field") && !panel ? "field" : "id", "A9");
                    Processors.createProcess(name).execute(input, null);
                    require(false, name + " took an unknown field");
                } catch (ProcessException e) {
                    require(e.getMessage().contains("Did you mean"), e.getMessage());
                }
            }
        }
        System.exit(0);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new AssertionError(problem);
        }
    }
}
