package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.catalog.Methods;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line adds to the library: options for files, outputs, help and messages. */
class CommandLineTest extends CommandTest {
    private static final String MORAN = "moran" + PROVINCES + "--field GRP_PC ";

    @Test
    void aFailureGivesOneLineAndWritesNothing() throws IOException {
        String outputs = " -o @new/out.shp --map @new/map.png";
        copyProvinces("old");
        assertRefused("moran @none.shp --field V" + outputs, "none.shp", "no such file");
        assertRefused("moran" + PROVINCES + "--field GRP_CP" + outputs, "Did you mean GRP_PC?");
        assertRefused(MORAN + "--weights band:1km" + outputs, "No feature has a neighbour");
        assertRefused(MORAN + "-o @old.shp", "already exists", "--force");
        assertRefused(MORAN + "--map @map.jpg", ".png, .svg");
        assertRefused(MORAN + "--plot @p.png --plot-type pie", "--plot-type", "scatter");
        assertRefused(MORAN + "--alpha 5", "for --alpha", "between 0 and 1");
        assertRefused("moran" + PROVINCES, "--field");
    }

    @Test
    void everyOptionAboutAFileReachesItsReader() throws IOException {
        Files.writeString(
                file("places.csv"), "名;E;N\na;1000;0\nb;1010;0\nc;1020;0\nd;1030;0\n", Charset.forName("GB18030"));
        write("values.csv", "KEY;V\na;1,000\nb;2,000\nc;4,000\nd;9,000\n");
        write("d.csv", "a,b,1\nb,c,1\nc,d,1\na,c,9\na,d,9\nb,d,9\n");
        String command = "moran @places.csv --encoding GB18030 --id 名 --join @values.csv --join-id KEY --field V ";
        assertRefused(command, "--decimal");
        json(
                command
                        + "--decimal comma --coordinates E,N --crs EPSG:32633 --weights band:11m -o @all.gpkg --output-layer one");
        json("weights @all.gpkg --layer one --id 名 --weights band:11m -o @w.gal");
        for (String weights :
                List.of("--weights band:11m", "--weights file:@w.gal", "--id 名 --distances @d.csv --weights band:2")) {
            // Deviations -3, -2, 0 and 5 in a row.
            assertThat(json("moran @all.gpkg --field V " + weights)
                            .get("moranI")
                            .asDouble())
                    .isCloseTo(4 / 38.0 * 6 / 3, within(1e-12));
        }
        assertThat(json("info @all.gpkg").at("/fields/3/max").asDouble()).isEqualTo(9);
    }

    @Test
    void textFromAFileCannotControlTheTerminal() throws IOException {
        write(
                "a.geojson",
                row("'N':'a','V':-1", "'N':'b','V':2", "'N':'c','V':4", "'N':'d','V':9", "'N':'\\u001b[2J','V':null"));
        assertThat(run("moran @a.geojson --field V").err()).contains("?[2J").doesNotContain("\u001b");
    }

    @Test
    void optionsThatActGetNoWarning() {
        assertThat(run(MORAN + "--label NAME --prefix A --palette colorblind --report @r.html")
                        .err())
                .isEmpty();
    }

    @Test
    void describeAndHelpListTheSameOptionsUnderTheSameHeadings() throws IOException {
        JsonNode methods = parse(run("describe").out()).get("methods");
        assertThat(methods).hasSameSizeAs(Methods.all());
        for (JsonNode method : methods) {
            String help = run(method.get("name").asText() + " --help").out();
            for (JsonNode option : method.get("options")) {
                assertThat(help)
                        .containsPattern("(?mi)^" + option.get("group").asText() + ":\n(.+\n)*.{6}--"
                                + option.get("name").asText() + "[= \n]");
            }
        }
        assertThat(methods.at("/0/options/0").toString())
                .contains("\"name\":\"field\",\"kind\":\"field\"", "\"required\":true");
    }

    @Test
    void eachOptionCompletesToItsOwnChoices() {
        String moran = run("completion")
                .out()
                .split("function _picocli_moraine_moran")[1]
                .split("function ")[0];
        assertThat(Pattern.compile("local (\\w+_option_args)=")
                        .matcher(moran)
                        .results()
                        .map(found -> found.group(1)))
                .hasSizeGreaterThan(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void aRepeatedAnalysisRenamesItsAttributes() throws IOException {
        json(MORAN + "-o @once.shp");
        assertThat(json("moran @once.shp --field URBAN -o @twice.shp")
                        .get("warnings")
                        .toString())
                .contains("LISA -> LISA_1");
        assertThat(json(MORAN + "--prefix GROSS_ -o @long.shp --style @long.sld")
                        .get("warnings")
                        .toString())
                .contains("GROSS_LISA_Z -> GROSS_LI_1", "GROSS_CLUSTER -> GROSS_CLUS");
        assertThat(read("long.sld")).contains(">GROSS_CLUS<");
    }

    @Test
    void helpHasAnExampleAndCompletionKnowsTheOptions() {
        for (Command command : Command.all()) {
            assertThat(run(command.name() + " --help").out()).contains("Example:\n  moraine " + command.name());
        }
        assertThat(run("completion").out()).contains("complete -F", "--permutations", "bonferroni");
    }

    @ParameterizedTest
    @CsvSource({
        "--plot-type inverse,--plot-type",
        "--label NAME,--label",
        "--join-id NAME,--join-id",
        "--output-layer a -o @a.shp,--output-layer",
        "--layer a,The name 'a'",
        "'--coordinates GRP_PC,URBAN',--coordinates"
    })
    void anOptionWithoutEffectIsNamed(String options, String name) {
        assertThat(run("moran" + PROVINCES + "--field URBAN " + options).err())
                .contains(name + " has no effect")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moran --field URBAN",
                "geary --field URBAN",
                "getis --field URBAN",
                "geary --joint --field URBAN --field GRP_PC",
                "lee --x URBAN --y GRP_PC",
                "losh --field URBAN",
                "map --field URBAN",
                "joins --field ISLAND",
                "cross --x URBAN --y GRP_PC",
                "residuals --y URBAN --x GRP_PC",
                "correlogram --field URBAN --y GRP_PC",
                "compare --field URBAN --weights queen --weights power",
                "weights",
                "simulate --runs 2 --permutations 19",
                "panel",
                "transitions",
                "emerging"
            })
    void everyAnalysisDrawsEveryPlotThatItsHelpLists(String command) throws Exception {
        Method<?> method = Methods.find(command.split(" ")[0]).orElseThrow();
        String overTime = PANEL.replace("panel data", method.name() + " data").replace("--x GROWTH --y", "--field");
        String full = Map.of(
                        "panel",
                        PANEL,
                        "transitions",
                        overTime,
                        "emerging",
                        overTime,
                        "joins --field ISLAND",
                        command + " data/new-zealand/regions.shp ")
                .getOrDefault(command, command + PROVINCES);
        for (String kind : method.plots()) {
            json((kind.equals("trend") ? overTime : full) + "--force --title T42 --plot @p.svg --plot-type " + kind);
            assertThat(read("p.svg")).contains("T42").doesNotContain("undefined");
        }
        json(full + "--report @r.html"
                + (method.product() == Method.Product.FEATURES ? " --map @m.svg --map-type index --style @s.sld" : ""));
        assertThat(read("r.html"))
                .contains(
                        "class=\"finding\"",
                        "<pre>moraine " + method.name(),
                        method.plots().equals(List.of("scatter")) ? "<svg" : "<img")
                .doesNotContainPattern("[>\" M]NaN[<\" ]");
    }

    @Test
    void slipsAreUnderstoodOrNamed() throws IOException {
        assertThat(run("help moran").out()).isEqualTo(run("moran --help").out());
        assertThat(json(MORAN.replace("moran", "lisa") + "--where \"NAME != 'a != b'\""))
                .isEqualTo(json(MORAN));
        String residuals = "residuals" + PROVINCES + "--y URBAN --x GRP_PC";
        assertThat(json(residuals + ",POP2000_Z")).isEqualTo(json(residuals + " --x POP2000_Z"));
        assertRefused("morna" + PROVINCES, "no command 'morna'. Did you mean moran?");
        assertRefused("moran" + PROVINCES + "--feild URBAN", "no option --feild. Did you mean --field?");
        assertRefused("moran" + PROVINCES, "GRP_PC, URBAN, POP2000_Z");
        assertRefused(MORAN + "--weights w.gal", "file:w.gal");
    }

    @Test
    void warningsComeBeforeAnErrorAndTheirRemedyWorks() throws IOException {
        write("a.geojson", row("'N':'Alder'", "'N':'Birch'", "'N':'Cedar'", "'N':'Damson'", "'N':'Damson'"));
        write("t.csv", "Income:by county\nN:V\nAlder:1\nBirch County:2\nCedar County:4\nDamson County:9\n");
        String join = " @a.geojson --id N --join @t.csv --separator : --header-row 2 ";
        assertRefused("info" + join, "--dissolve N");
        assertThat(run("moran" + join + "--field V --dissolve N").err())
                .startsWith("Warning: t.csv has no row for 3 features")
                .contains("--match nearest", "\nError: Too few features");
        assertThat(json("moran" + join + "--field V --dissolve N --match nearest -o @out.csv --wkt --map @m.svg")
                        .get("moranI")
                        .asDouble())
                .isCloseTo(4 / 38.0 * 6 / 3, within(1e-12));
        assertThat(read("out.csv")).hasLineCount(6).contains("CLUSTER,WKT", "POLYGON ((4 0, 5 0, 5 1, 4 1, 4 0))");
    }

    @Test
    void capitalsComeFromAJoinedTable() throws IOException {
        write("a.geojson", row("'K':'a'", "'K':'b'", "'K':'c'"));
        write("capitals.csv", "K,LON,LAT\na,0.1,0.5\nb,1.9,0.5\nc,2.1,0.5\n");
        JsonNode summary = json(
                "weights @a.geojson --join @capitals.csv --id K --coordinates LON,LAT --weights band:50km --connect --map @a.svg");
        assertThat(summary.at("/weights/added/0/from").asText() + summary.at("/weights/links"))
                .isEqualTo("a4");
        assertThat(summary.get("warnings")).isEmpty();
        assertThat(read("a.svg")).contains("Added pairs (1)");
    }

    @Test
    void oneCommandGivesAPapersTablesAndFigures() throws IOException {
        JsonNode summary = json(
                "moran data/us-states/states.geojson --join data/us-states/income.csv --id STATE --join-id Name --field 19* --field 20* --weights queen --weights knn:4"
                        + " --output-table @t.xlsx --output-table @t.md --map @m.svg --plot @p.svg --report @r.html --style @s.sld -o @all.csv");
        assertThat(summary.at("/tables/indices")).hasSize(162);
        assertThat(read("t.md")).contains("| Period | queen: I | z | p | knn:4: I | z | p |", "| 2009 |");
        assertThat(read("m.svg"))
                .contains("1929, queen", "1949, queen", "2009, knn:4", "shows 10 of the 162 maps")
                .containsOnlyOnce("High–High");
        assertThat(read("p.svg")).contains("knn:4", "Expected by chance");
        assertThat(read("r.html")).contains("clustered in all 81 periods", "<td>2009</td>");
        assertThat(read("s.sld")).contains("CLUST_1929_W1");
        assertThat(read("all.csv")).contains("LISA_1929_W1,P_1929_W1,CLUST_1929_W1");
    }

    @Test
    void anyTableOfAMethodCanBeWrittenByItsName() throws IOException {
        json(PANEL.replace("panel data", "transitions data").replace("--x GROWTH --y", "--field")
                + "--output-table @moves.csv --output-table markov=@markov.csv");
        assertThat(read("moves.csv")).startsWith("FROM,TO,COUNT,PROB").hasLineCount(17);
        assertThat(read("markov.csv"))
                .startsWith("LAG_CLASS,FROM,TO,COUNT,PROB")
                .hasLineCount(65);
    }

    @Test
    void eventsTellTheProgressAndThenTheResult() throws IOException {
        List<JsonNode> events = new ArrayList<>();
        for (String line : run(MORAN + " --events").out().lines().toList()) {
            events.add(new ObjectMapper().readTree(line));
        }
        JsonNode last = events.remove(events.size() - 1);
        assertThat(events)
                .isNotEmpty()
                .allMatch(event -> event.get("event").asText().equals("progress")
                        && event.get("percent").asInt() <= 100);
        assertThat(last.get("summary")).isEqualTo(json(MORAN));
        assertThat(last.get("text").asText())
                .isEqualTo(run(MORAN).out())
                .startsWith(last.get("title").asText());
        assertThat(last.get("text").asText().replace('\n', ' '))
                .contains(last.get("finding").asText());
    }

    @Test
    void aBackgroundOfSeveralLayersNamesItsOwnOption() throws IOException {
        json(MORAN + "-o @both.gpkg --output-layer one");
        json(MORAN + "-o @both.gpkg --output-layer two");
        String command = MORAN + "--map @map.svg --background @both.gpkg";

        assertRefused(command, "--background-layer", "one, two");
        json(command + " --background-layer two");
        assertThat(read("map.svg")).contains("Not in the data");
    }
}
