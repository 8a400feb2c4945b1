package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as bureaus publish them. The indices are numpy's for the nine cells of {@code tables/g.geojson}. */
class BureauTablesTest extends CommandTest {
    private static final String MORAN = "moran data/tables/g.geojson ";
    private static final double[] YEARS = {0.2905, -0.1299, 0.2898};
    private static final String[] CODES = {"AUT", "BEL", "CZE", "DEU", "ESP", "FRA", "ITA", "NAM", "POL"};
    private static final double[][] VALUES = {
        {11.5, 12.3, 14.1, 12.2, 15.8, 17.3, 16.4, 18.9, 21.7},
        {21.5, 12.3, 24.1, 12.2, 25.8, 17.3, 26.4, 18.9, 22.7},
        {31.5, 30.3, 24.1, 29.2, 25.8, 17.3, 22.4, 18.9, 12.7}
    };

    private double[] indices(String command) throws IOException {
        return numbers(json(command).at("/tables/indices"), "INDEX");
    }

    private String warnings(String command) throws IOException {
        return json(command).get("warnings").toString();
    }

    /** A line for each region, in which %1$s is its code and %2$s to %4$s are its values by year. */
    private void table(String name, String head, String line, String foot) throws IOException {
        write(
                name,
                IntStream.range(0, 9)
                        .mapToObj(i -> line.formatted(CODES[i], VALUES[0][i], VALUES[1][i], VALUES[2][i]) + "\n")
                        .collect(Collectors.joining("", head.replace('|', '\n') + "\n", foot)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--join data/tables/estat.tsv --id NUTS_ID --join-id geo --field 20*",
                "--join data/tables/estat.tsv --id NUTS_ID --join-id freq,unit,geo\\TIME_PERIOD --field 20*",
                "--join data/tables/merged_head.xlsx --id ISO --join-id Region --field GDP",
                "--join data/tables/merged_head.xlsx --id ISO --join-id COLUMN1 --field GDP",
                "--join data/tables/merged_years.xlsx --id ISO --join-id COLUMN1 --field GDP",
                "--join data/tables/merged_years.xlsx --id ISO --join-id Region --field GDP --header-row 1 --header-rows 2",
                "--join data/tables/merged_years.xlsx --id ISO --join-id Region --field 20* --header-row 1",
                "--join data/tables/sidra.xlsx --sheet Tabela --id CD_MUN --join-id Cód. --field 20*",
                "--join data/tables/yearbook.xlsx --id ZS --join-id 地区 --field 20*",
                "--join data/tables/estat_allp.xlsx --sheet \"Sheet 1\" --id NUTS_ID --join-id TIME --field 20*",
                "--join data/tables/estat_allp.xlsx --sheet \"Sheet 1\" --id NUTS_ID --join-id \"GEO (Codes)\" --field 20*",
                "--table data/tables/merged_key.xlsx --id ISO --time year --field gdp",
                "--table data/tables/pandas_multi.xlsx --id ISO --time year --field gdp",
                "--table data/tables/sdmx2.csv --id NUTS_ID --table-id geo --time TIME_PERIOD --field OBS_VALUE --table-where unit='EUR_HAB'",
                "--join data/tables/bea_bulk.csv --id GEOID --join-id GeoFIPS --field 20* --table-where LineCode=3"
            })
    void everyYearIsRead(String options) throws IOException {
        assertThat(indices(MORAN + options)).containsExactly(YEARS, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "ISO,GDP,,,POP,,|,2019,2020,2021,2019,2020,2021 %1$s,%2$s,%3$s,%4$s,%4$s,%2$s,%3$s GDP",
                "Title|ISO,2019,,2020,,2021,|,GDP,POP,GDP,POP,GDP,POP %1$s,%2$s,1.5,%3$s,2.5,%4$s,3.5 GDP",
                ",GDP,GDP,GDP,POP|,2019,2020,2021,2022|ISO,,,, %1$s,%2$s,%3$s,%4$s,%2$s GDP",
                "ISO,GDP,,,POP|,2019,2020,2021,2019|,(bn),(bn),(bn),(bn) %1$s,%2$s,%3$s,%4$s,%4$s GDP",
                ",,GDP,,,POP,|ISO,2019,2020,2021,2019,2020,2021 %1$s,%2$s,%3$s,%4$s,%4$s,%2$s,%3$s GDP",
                ",,POP,,,GDP,|ISO,2019,2020,2021,2019,2020,2021 %1$s,%4$s,%2$s,%3$s,%2$s,%3$s,%4$s GDP",
                "ISO,POP,,,GDP,|,2020,2021,2019,2020,2021 %1$s,%4$s,%2$s,%2$s,%3$s,%4$s GDP",
                "ISO,2019,,2020|,Q1,Q2,Q1 %1$s,%2$s,%3$s,%4$s 20*",
                "var,GDP,GDP,GDP,POP|year,2019,2020,2021,2019|ISO,,,, %1$s,%2$s,%3$s,%4$s,%2$s GDP",
                "ISO,Year,,|,2019,2020,2021 %1$s,%2$s,%3$s,%4$s 20*",
                "ISO,GDP2019,GDP2020,GDP2021|,bn,bn,bn %1$s,%2$s,%3$s,%4$s GDP",
                "ISO,gdp2019,gdp2020,gdp2021,GDP2019,GDP2020,GDP2021 %1$s,%4$s,%2$s,%3$s,%2$s,%3$s,%4$s GDP",
                "ISO,gdp2019,gdp2020,gdp2021,GDP2019,GDP2020,GDP2021 %1$s,%4$s,%2$s,%3$s,%2$s,%3$s,%4$s GDP*",
                "ISO,gdp,GDP2019,GDP2020,GDP2021 %1$s,%3$s,%2$s,%3$s,%4$s GDP",
                "ISO,31/12/2019,31/01/2020,29/02/2020 %1$s,%2$s,%3$s,%4$s */*",
                "ISO,n_12/31/19,n_1/31/20,n_2/29/20 %1$s,%2$s,%3$s,%4$s n"
            })
    void headersOfAnyDepthAndCaseNameTheYears(String head, String line, String field) throws IOException {
        table("t.csv", head, line, "Source: Office, 2020, table 3, page a, row b, note c, d, e\nNote\nNote\n");
        JsonNode rows = json(MORAN + "--join @t.csv --id ISO --field " + field).at("/tables/indices");
        assertThat(numbers(rows, "INDEX")).containsExactly(YEARS, within(5e-5));
        assertThat(rows).allMatch(row -> !row.get("PERIOD").isNull());
    }

    /** Values that happen to look like years, or that are missing, must not pass for a second row of the header. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "k,a,b|x,2019,2020|y,1,2",
                "k,a,a|x,2019,2020|y,2019,2021|z,1,2",
                "k,a,b|x,..,..|y,1,2",
                "k,rain,start,|x,2010,1968,1990|y,1654,1970,1998|z,3,1980,1983",
                "k,a,,b|x,2019,2020,2021|y,1,2,3|z,4,5,6",
                "k,pay,|x,1950,2010|y,1654,70|z,3,80",
                ",a,b|x,,|y,1,2",
                "g,k,a|,x,2019|p,y,3"
            })
    void aFirstRowOfDataStaysData(String lines) throws IOException {
        write("t.csv", lines.replace('|', '\n'));
        assertThat(json("info @t.csv").get("n").asInt()).isEqualTo(lines.split("\\|").length - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--join data/tables/acs.csv --id GEOID --join-id GEO_ID --field B19013_001E",
                "--join data/files/cut.dta --id ZH --field gdp",
                "--join data/files/cut.dta --id ZH --field gdp --encoding UTF-8",
                "--join @twins.csv --id ISO --field V",
                "--join @twin.csv --id ISO --field nm"
            })
    void oneYearIsFound(String options) throws IOException {
        table("twins.csv", "ISO,v,V", "%1$s,%3$s,%2$s", "");
        table("twin.csv", "ISO,nm", "%1$s,%2$s", "");
        assertThat(json(MORAN + options).get("moranI").asDouble()).isCloseTo(YEARS[0], within(5e-5));
    }

    @Test
    void aFieldOfTheLayerBeatsOneOfTheLongTableThatDiffersInCase() throws IOException {
        write("a.geojson", row("'K':'a','V':1", "'K':'b','V':2", "'K':'c','V':4", "'K':'d','V':9"));
        write("t.csv", "K,year,v\na,2020,5\nb,2020,1\nc,2020,7\nd,2020,2\n");
        assertThat(json("moran @a.geojson --table @t.csv --id K --time year --field V")
                        .get("moranI")
                        .asDouble())
                .isCloseTo(4 / 38.0 * 6 / 3, within(1e-12));
    }

    @Test
    void gzipIsReadAndEurostatsFlagsAreKept() throws IOException {
        try (var out = new GZIPOutputStream(Files.newOutputStream(file("e.tsv.gz")))) {
            Files.copy(data("tables/estat.tsv"), out);
        }
        assertThat(indices(MORAN + "--join @e.tsv.gz --id NUTS_ID --join-id geo --field 20* -o @out.csv"))
                .containsExactly(YEARS, within(5e-5));
        assertThat(read("out.csv")).contains("freq,unit,2019,2020,2021,FLAG_2021,", "A,EUR_HAB,12.3,12.3,30.3,p,");
        Files.write(file("cut.tsv.gz"), Arrays.copyOf(bytes("e.tsv.gz"), 60));
        assertRefused("info @cut.tsv.gz", "truncated");
    }

    @Test
    void severalIndicatorsAreRefusedWithTheFilterThatChoosesOne() throws IOException {
        String sdmx = MORAN
                + "--table data/tables/sdmx2.csv --id NUTS_ID --table-id geo --time TIME_PERIOD --field OBS_VALUE";
        assertRefused(sdmx, "--table-where", "unit = 'EUR_HAB'");
        assertRefused(sdmx + " --where unit='EUR_HAB'", "--table-where");
        assertRefused(
                MORAN + "--join data/tables/bea_bulk.csv --id GEOID --join-id GeoFIPS --field 20*", "LineCode = 1");
        String bank = MORAN + "--join data/tables/databank2.csv --id ISO --join-id \"Country Code\" --field 20*";
        assertRefused(bank, "\"Series Name\" = 'NY.GDP'");
        var out = new ByteArrayOutputStream();
        String[] filtered = Stream.concat(
                        Stream.of(words(bank)), Stream.of("--json", "--table-where", "\"Series Name\" = 'NY.GDP'"))
                .toArray(String[]::new);
        Main.run(
                filtered, new PrintStream(out, true, UTF_8), new PrintStream(new ByteArrayOutputStream(), true, UTF_8));
        assertThat(numbers(parse(out.toString(UTF_8)).at("/tables/indices"), "INDEX"))
                .containsExactly(YEARS, within(5e-5));
        assertThat(warnings("moran" + PROVINCES + "--field URBAN --table-where a=1"))
                .contains("--table-where has no effect");
    }

    @Test
    void aDashIsZeroOnlyIfTheUserSaysSo() throws IOException {
        String command = MORAN + "--join data/tables/sidra_zero.csv --id CD_MUN --join-id Cód. --field 2019";
        assertThat(warnings(command)).contains("--zero '-'");
        JsonNode summary = json(command + " --zero -");
        assertThat(summary.get("moranI").asDouble()).isCloseTo(0.2230, within(5e-5));
        assertThat(summary.get("n").asInt()).isEqualTo(9);
    }

    @Test
    void rowsThatAreNotUsedNeverStopARunAndNoneWithValuesIsDroppedUnannounced() throws IOException {
        assertThat(indices(MORAN + "--table data/tables/agg.csv --id ISO --time year --field v"))
                .hasSize(2)
                .startsWith(new double[] {YEARS[0]}, within(5e-5));
        table("t.csv", "ISO,year,v", "%1$s,2019,%2$s\n,2020,%3$s", "");
        assertThat(warnings(MORAN + "--table @t.csv --id ISO --time year --field v"))
                .contains("values but no ISO: 9 of the 18 rows", "line 3 of t.csv");
        assertThat(warnings(MORAN + "--join @t.csv --id ISO --field v"))
                .contains("values but no ISO: 9 of the 18 rows");
    }

    @Test
    void aWarningKeepsTheUsersText() throws IOException {
        assertThat(json(MORAN + "--join data/tables/nm2.csv --id ISO --field 20*")
                        .get("warnings"))
                .extracting(JsonNode::asText)
                .containsExactly("g has no feature for 1 key of nm2.csv: 'Source: Yearbook 2020'.");
    }

    @Test
    void yearsThatAShapefileCutOffAreAllTakenInOrder() throws IOException {
        String command = "moran data/tables/cut.shp --field income";
        assertThat(indices(command))
                .containsExactly(
                        new double[] {0.094209, -0.053580, 0.131358, 0.117430, 0.017674, -0.027985}, within(1e-6));
        assertThat(warnings(command.replace("moran", "transitions")))
                .contains(
                        "cut to 10 characters",
                        "income_200, income_2_1, income_201, income_2_2, income_2_3, income_2_4");
    }

    @Test
    void americanDatesAsColumnNamesArePeriods() throws IOException {
        assertThat(
                        indices(
                                "moran data/tables/grid.geojson --join data/tables/daily.csv --id KEY --field */20 --minus previous"))
                .hasSize(13)
                .startsWith(new double[] {0.107698, 0.231770, 0.338127}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "0.125,0.2,0.3,'13%' units",
                "12.345,99.5,700,'1.234.567' units",
                "12345,9950,700,'1.234' --decimal"
            },
            quoteCharacter = '`')
    void storedNumbersAndTextsInAnotherUnitAreRefused(String cells, String phrase) throws IOException {
        write(
                "a.geojson",
                row(Stream.of(cells.split(",")).map(cell -> "'V':" + cell).toArray(String[]::new)));
        assertRefused("moran @a.geojson --field V", phrase);
    }

    @Test
    void aTextAmongCellsShownAsPercentagesIsRefused() throws IOException {
        try (OutputStream out = Files.newOutputStream(file("a.xlsx"));
                var workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("s");
            sheet.value(0, 0, "share");
            sheet.value(1, 0, 0.125);
            sheet.style(1, 0).format("0.0%").set();
            sheet.value(2, 0, "13");
        }
        assertRefused("map @a.xlsx --field share --classes equal:2", "may mix units", "line 3 of a.xlsx", "0.125");
    }

    @ParameterizedTest
    @ValueSource(strings = {"case", "backslash"})
    void thePartsOfAWorkbookAreFoundHoweverTheyAreSpelled(String name) throws IOException {
        assertThat(json("info data/files/" + name + ".xlsx").get("n").asInt()).isEqualTo(9);
    }

    @Test
    void aYearWithAMarkIsNotLeftOutUnannounced() throws IOException {
        table("t.csv", "ISO,GDP,,,POP|,2019,2020,2021p,2019", "%1$s,%2$s,%3$s,%4$s,%2$s", "");
        assertThat(warnings(MORAN + "--join @t.csv --id ISO --field GDP")).contains("leave out GDP_2021p");
    }

    @Test
    void aColumnWithAUnitBelowItKeepsItsName() throws IOException {
        table("t.csv", "ISO,Pop,,|,(1000),urban,rural", "%1$s,%2$s,%3$s,%4$s", "");
        assertThat(json(MORAN + "--join @t.csv --id ISO --field Pop")
                        .get("moranI")
                        .asDouble())
                .isCloseTo(YEARS[0], within(5e-5));
    }
}
