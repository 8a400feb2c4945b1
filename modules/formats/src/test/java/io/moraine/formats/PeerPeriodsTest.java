package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Unemployment in the 48 states against spdep, and the journal's workbook as openpyxl reads it. */
@Tag("peers")
class PeerPeriodsTest extends FileTest {
    private final SimpleFeatureCollection states = Layers.read(data("us-states/states.geojson"));
    private final Options options = DEFAULTS.id("STATE")
            .periods(Layers.read(data("us-states/panel.csv")), "YEAR")
            .normalize(Normalization.ROW);

    private static double[] byRow(Result<?> result) {
        SimpleFeatureCollection table = result.tables().get("indices");
        List<double[]> columns = Stream.of("INDEX", "EXPECTED", "SD", "Z", "P")
                .map(name -> numbers(table, name))
                .toList();
        return Vectors.of(5 * table.size(), k -> columns.get(k % 5)[k / 5]);
    }

    @Test
    void eachYearAndEachBinAreSpdeps() throws Exception {
        List<String> field = List.of("UNEMP");
        Function<String, double[]> bins = window -> numbers(
                Moraine.emerging(states, "UNEMP", options.set("window", window))
                        .tables()
                        .get("bins"),
                "GISTAR_Z");
        List<String> theirs = peer(
                        "Rscript",
                        ROOT + "/modules/formats/src/test/resources/periods.R",
                        data("us-states/states.geojson").toString(),
                        data("us-states/panel.csv").toString())
                .lines()
                .toList();
        assertThat(List.of(
                        byRow(Moraine.moran(states, field, options)),
                        byRow(Moraine.geary(states, field, options)),
                        byRow(Moraine.getis(states, field, options)),
                        bins.apply("period"),
                        bins.apply("all")))
                .zipSatisfy(theirs, (ours, line) -> assertThat(ours)
                        .containsExactly(
                                Stream.of(line.strip().split(" "))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray(),
                                within(1e-9)));
    }

    @Test
    void theWorkbookHasTheRowsAndTheLayout() throws Exception {
        Layers.write(Moraine.moran(states, List.of("UNEMP"), options).tables().get("indices"), file("t.xlsx"));
        assertThat(
                        peer(
                                "/usr/bin/python3",
                                "-c",
                                "import openpyxl; b = openpyxl.load_workbook('t.xlsx'); j = b['Journal']; print(b.sheetnames, b['Data'].max_row, j['B2'].value, j['A4'].value, type(j['B4'].value), j['B4'].number_format)"))
                .contains("['Data', 'Journal'] 17 queen 1971 <class 'float'> 0.000\\*\\*\\*");
    }
}
