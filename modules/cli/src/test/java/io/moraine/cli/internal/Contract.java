package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.moraine.plugin.MoraineProcessFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;

/**
 * Lists, a fact to a line, what a program outside the JVM can rely on: commands, options and their choices, JSON keys,
 * attributes, process parameters and QGIS algorithms. It calls only Java that every release has, because
 * {@code .ci/compatibility} runs it on each release to verify the stored lists.
 */
final class Contract {
    static final String FIRST_RELEASE = "a72e605";
    static final String SECOND_RELEASE = "1753ec9";

    private static final String LONG_TABLE =
            " us-states/states.geojson --table us-states/panel.csv --id STATE --time YEAR --period 1971:1982 ";

    private static final List<String> FIRST_CALLS = List.of(
            "moran china/provinces.shp --field URBAN",
            "geary china/provinces.shp --field URBAN",
            "getis china/provinces.shp --field URBAN",
            "cross china/provinces.shp --x URBAN --y GRP_PC",
            "residuals china/provinces.shp --y URBAN --x GRP_PC",
            "correlogram china/provinces.shp --field URBAN --step 200km --scaling 400km:2000km",
            "correlogram china/provinces.shp --field URBAN --y GRP_PC",
            "panel us-states/states.geojson --table us-states/panel.csv --id STATE --time YEAR --x GROWTH --y UNEMP",
            "compare china/provinces.shp --field URBAN --weights queen --weights power",
            "weights china/provinces.shp",
            "simulate china/provinces.shp --runs 2 --permutations 9");

    /** The commands that the second release added, and the options with which older ones give other keys. */
    private static final List<String> SECOND_CALLS = List.of(
            "joins new-zealand/regions.shp --field ISLAND",
            "joins new-zealand/regions.shp --field ISLAND --class North",
            "losh china/provinces.shp --field URBAN",
            "lee china/provinces.shp --x URBAN --y GRP_PC",
            "map china/provinces.shp --field URBAN",
            "transitions" + LONG_TABLE + "--field UNEMP",
            "emerging" + LONG_TABLE + "--field UNEMP",
            "moran" + LONG_TABLE + "--field UNEMP",
            "geary" + LONG_TABLE + "--field UNEMP",
            "getis" + LONG_TABLE + "--field UNEMP",
            "getis" + LONG_TABLE + "--field UNEMP --star",
            "getis china/provinces.shp --field URBAN --star",
            "moran china/provinces.shp --field URBAN --field GRP_PC --weights queen --weights knn:4",
            "moran china/provinces.shp --field URBAN --per GRP_PC",
            "geary china/provinces.shp --field URBAN --field GRP_PC --joint");

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Set<String> facts = new TreeSet<>();
    private final Path data;
    private final Path scratch;

    private Contract(Path data, Path scratch) {
        this.data = data;
        this.scratch = scratch;
    }

    /** The arguments are the release on the class path, the directory of the test data, and one to write files in. */
    public static void main(String[] args) throws IOException {
        of(args[0], Path.of(args[1]), Path.of(args[2])).forEach(System.out::println);
    }

    /** Runs the commands that {@code release} has, and writes their outputs into the directory {@code scratch}. */
    static Set<String> of(String release, Path data, Path scratch) throws IOException {
        var contract = new Contract(data, scratch);
        contract.options();
        contract.processes();
        contract.keys("info prints ", JSON.readTree(run(contract.words("info china/provinces.shp --json"))));
        if (release.equals(FIRST_RELEASE)) {
            for (String call : FIRST_CALLS) {
                contract.outputs(call, List.of());
            }
        } else {
            JsonNode description = JSON.readTree(run("describe"));
            contract.keys("describe prints ", description);
            description.get("methods").forEach(contract::algorithm);
            for (String call :
                    Stream.concat(FIRST_CALLS.stream(), SECOND_CALLS.stream()).toList()) {
                contract.outputs(call, tables(description, call));
            }
            contract.events();
        }
        return contract.facts;
    }

    private String[] words(String call, String... more) {
        return Stream.concat(
                        Stream.of(call.split(" "))
                                .map(word ->
                                        word.contains("/") ? data.resolve(word).toString() : word),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    /** The tables that a call can write with {@code --output-table}. */
    private static List<String> tables(JsonNode description, String call) {
        boolean severalRuns = call.contains(LONG_TABLE) || call.contains("--weights");
        return description
                .get("methods")
                .valueStream()
                .filter(method -> call.startsWith(method.get("name").asText() + " "))
                .filter(method -> method.get("product").asText().equals("features"))
                .flatMap(method -> method.get("tables").valueStream())
                .map(JsonNode::asText)
                .filter(table -> severalRuns || !table.equals("indices"))
                .toList();
    }

    /** Notes the JSON keys that a call prints, the attributes that it writes, and the columns of its tables. */
    private void outputs(String call, List<String> tables) throws IOException {
        String command = call.substring(0, call.indexOf(' '));
        Path layer = scratch.resolve("layer.geojson");
        List<String> more = new ArrayList<>(List.of("--json", "--force", "-o", layer.toString()));
        tables.forEach(table -> more.add("--output-table=" + table + "=" + scratch.resolve(table + ".geojson")));
        keys(command + " prints ", JSON.readTree(run(words(call, more.toArray(String[]::new)))));
        keys(command + " writes ", attributes(layer));
        for (String table : tables) {
            keys(command + " writes table " + table + " ", attributes(scratch.resolve(table + ".geojson")));
        }
    }

    private static JsonNode attributes(Path geoJson) throws IOException {
        return JSON.readTree(geoJson.toFile()).at("/features/0/properties");
    }

    /** Only the last event is noted, which is the result: whether progress is reported depends on the clock. */
    private void events() throws IOException {
        List<String> events = run(words(FIRST_CALLS.get(0), "--events")).lines().toList();
        keys("moran --events ends with ", JSON.readTree(events.get(events.size() - 1)));
    }

    /**
     * The QGIS provider makes an algorithm of each method that {@code describe} prints. Saved models and scripts rely
     * on the parameters and outputs that it derives from these properties.
     */
    private void algorithm(JsonNode method) {
        String algorithm = "qgis moraine:" + method.get("name").asText();
        facts.add(algorithm + " gives " + method.get("product").asText());
        method.get("tables").forEach(table -> facts.add(algorithm + " gives table " + table.asText()));
        Set<String> required = new TreeSet<>();
        for (JsonNode option : method.get("options")) {
            String name = option.get("name").asText();
            String kind = option.get("kind").asText();
            String parameter = algorithm + " takes " + name;
            facts.add(parameter + " as " + kind);
            option.get("choices").forEach(choice -> facts.add(parameter + " " + choice.asText()));
            if (option.get("repeatable").asBoolean()) {
                facts.add(parameter + " several times");
            }
            if (option.hasNonNull("default")) {
                facts.add(parameter + " = " + option.get("default").asText());
            }
            // These fields have a second parameter, such as FIELD_BY_NAME.
            if (kind.equals("field") && option.get("group").asText().equals("analysis")) {
                facts.add(parameter + " by name");
            }
            if (option.get("required").asBoolean()) {
                required.add(name);
            }
        }
        facts.add(algorithm + " requires " + required);
    }

    private static String run(String... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        if (Main.run(words, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8)) != 0) {
            throw new AssertionError(String.join(" ", words) + ": " + err.toString(UTF_8));
        }
        return out.toString(UTF_8);
    }

    private static Stream<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    /** The completion script is the one list of every command and option that all releases print. */
    private void options() {
        find("(?s)function _picocli_moraine_(\\w+)\\(\\)(.*?)\n}", run("completion"))
                .forEach(function -> {
                    String command = function.group(1);
                    find("local (flag|arg)_opts=(.*)", function.group(2)).forEach(list -> find("'(.+?)'", list.group(2))
                            .forEach(option -> facts.add(command + " has " + list.group(1) + " " + option.group(1))));
                    find("_option_args=(.*) # (\\S+) values", function.group(2)).forEach(list -> find(
                                    "\"(.+?)\"", list.group(1))
                            .forEach(choice -> facts.add(command + " takes " + list.group(2) + " " + choice.group(1))));
                });
    }

    private void keys(String path, JsonNode node) {
        if (node.isObject()) {
            node.forEachEntry((key, value) -> keys(path + "/" + key, value));
        } else if (node.isArray() && !node.isEmpty() && node.get(0).isObject()) {
            keys(path + "[]", node.get(0));
        } else {
            facts.add(path);
        }
    }

    private void processes() {
        var factory = new MoraineProcessFactory();
        for (Name name : factory.getNames()) {
            factory.getParameterInfo(name).values().forEach(input -> {
                facts.add(name + " takes " + describe(input));
                // What takes several values still takes one.
                facts.add(name + " takes " + input.key + " " + input.type.getSimpleName());
            });
            factory.getResultInfo(name, null)
                    .values()
                    .forEach(output -> facts.add(name + " gives " + describe(output)));
            facts.add(name + " gives first "
                    + factory.getResultInfo(name, null).keySet().iterator().next());
            facts.add(name + " requires "
                    + factory.getParameterInfo(name).values().stream()
                            .filter(input -> input.minOccurs > 0)
                            .map(input -> input.key)
                            .sorted()
                            .toList());
        }
    }

    private static String describe(Parameter<?> parameter) {
        return parameter.key + " " + parameter.type.getSimpleName() + (parameter.maxOccurs > 1 ? "..." : "")
                + (parameter.sample == null ? "" : " = " + parameter.sample);
    }
}
