package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.moraine.plugin.MoraineProcessFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;

/**
 * Lists, a fact to a line, what a program outside the JVM can rely on: commands, options and their choices, JSON keys,
 * attributes and process parameters. It uses only what the release has too, so that it runs on either.
 */
final class Contract {
    private static final List<String> CALLS = List.of(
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

    private final Set<String> facts = new TreeSet<>();

    private Contract() {}

    /** The argument is the directory of the test data. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempFile("contract", ".geojson");
        of(Path.of(args[0]), scratch).forEach(System.out::println);
        Files.delete(scratch);
    }

    static Set<String> of(Path data, Path scratch) throws IOException {
        var contract = new Contract();
        contract.options();
        for (String call : CALLS) {
            List<String> words = Stream.of(call.split(" "))
                    .map(word -> word.contains("/") ? data.resolve(word).toString() : word)
                    .collect(Collectors.toList());
            words.addAll(List.of("--json", "--force", "-o", scratch.toString()));
            contract.keys(words.get(0) + " prints ", new ObjectMapper().readTree(run(words.toArray(String[]::new))));
            contract.keys(
                    words.get(0) + " writes ",
                    new ObjectMapper().readTree(scratch.toFile()).at("/features/0/properties"));
        }
        contract.keys(
                "info prints ",
                new ObjectMapper()
                        .readTree(
                                run("info", data.resolve("china/provinces.shp").toString(), "--json")));
        contract.processes();
        return contract.facts;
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

    /** The completion script is the one list of every command and option that both versions print. */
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
