package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.moraine.InputException;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import io.moraine.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;

/** Calls {@link Moraine#run} in the notation of the manual: the method, the layer, then the options. */
abstract class MethodTest extends Workspace {
    private static final ObjectMapper JSON = new ObjectMapper();

    Result<?> run(String call) throws IOException {
        String[] words = words(call);
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (int k = 2; k < words.length; k++) {
            boolean flag = k + 1 == words.length || words[k + 1].startsWith("--");
            given.computeIfAbsent(words[k].substring(2), name -> new ArrayList<>())
                    .add(flag ? "true" : words[++k]);
        }
        Options options = Options.defaults();
        for (String name : given.keySet()) {
            List<String> values = given.get(name);
            options = switch (name) {
                case "distances" -> options.distances(Samples.distances(Path.of(values.get(0))));
                case "table" -> options.table(name, Samples.read(Path.of(values.get(0))));
                default -> options.set(name, values.toArray(String[]::new));
            };
        }
        return Moraine.run(words[0], Samples.read(Path.of(words[1])), options);
    }

    JsonNode json(String call) throws IOException {
        return JSON.valueToTree(run(call).toMap());
    }

    /** The attributes of each feature. */
    List<JsonNode> features(String call) throws IOException {
        return rows(run(call).features());
    }

    static List<JsonNode> rows(SimpleFeatureCollection features) {
        return DataUtilities.list(features).stream()
                .<JsonNode>map(feature -> {
                    var row = JSON.createObjectNode();
                    feature.getProperties().stream()
                            .filter(property -> !(property.getValue() instanceof Geometry))
                            .forEach(property ->
                                    row.set(property.getName().getLocalPart(), JSON.valueToTree(property.getValue())));
                    return row;
                })
                .toList();
    }

    /** A line for each. */
    String warnings(String call) throws IOException {
        return String.join("\n", Outcome.of(run(call)).warnings(OptionSpelling.COMMAND_LINE));
    }

    /** All the words of a result. */
    String said(String call) throws IOException {
        Outcome<?> outcome = Outcome.of(run(call));
        Presentation presentation = outcome.presentation();
        return String.join(
                " ",
                presentation.finding().toString(),
                presentation.numbers().toString(),
                Outcome.spell(outcome.conventions(), OptionSpelling.COMMAND_LINE)
                        .toString(),
                presentation.caveat(),
                String.join(" ", outcome.warnings(OptionSpelling.COMMAND_LINE)));
    }

    void assertRefused(String call, String... phrases) {
        assertThatThrownBy(() -> run(call)).isInstanceOfSatisfying(InputException.class, e -> assertThat(
                        OptionSpelling.COMMAND_LINE.of(MarkedTexts.message(e)))
                .contains(phrases));
    }
}
