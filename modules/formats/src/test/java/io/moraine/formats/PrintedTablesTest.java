package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.weights.Normalization;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The numbers are spdep's, for Columbus under row-standardised queen weights. */
class PrintedTablesTest extends FileTest {
    private String written(String name) throws IOException {
        Layer columbus = Layer.of(Layers.read(data("spdep/columbus.shp")));
        Layer layer = columbus.with(List.of(Column.of("A_&|b", numbers(columbus, "HOVAL"))));
        Layers.write(
                Moraine.moran(
                                layer,
                                List.of("CRIME", "A_&|b"),
                                DEFAULTS.normalize(Normalization.ROW).permutations(0))
                        .tables()
                        .get("indices"),
                file(name));
        return read(name);
    }

    @Test
    void markdown() throws IOException {
        assertThat(written("t.md"))
                .contains(
                        "| Field | queen: I | z | p |\n|---|--:|--:|--:|\n| CRIME | 0.500\\*\\*\\* | 5.589 | <0.001 |\n| A\\_&\\|b | 0.180\\*\\* | 2.207 | 0.027 |\n",
                        "n = 49");
    }

    @Test
    void latex() throws IOException {
        assertThat(written("t.tex"))
                .contains(
                        "\\begin{tabular}{lrrr}",
                        "\\multicolumn{3}{c}{queen}",
                        "CRIME & 0.500$^{***}$ & 5.589 & $<$0.001 \\\\",
                        "A\\_\\&$|$b & 0.180$^{**\\phantom{*}}$");
    }

    @Test
    void aShapefileKeepsThePeriodAndTheWeightsInItsNames() throws IOException {
        Layer columbus = Layer.of(Layers.read(data("spdep/columbus.shp")));
        Layer layer = columbus.with(
                List.of(Column.of("V1940", numbers(columbus, "HOVAL")), Column.of("V1950", numbers(columbus, "INC"))));
        Layers.write(
                Moraine.moran(layer, List.of("V"), DEFAULTS.set("weights", "queen", "rook"))
                        .features(),
                file("o.shp"));
        assertThat(Layer.of(Layers.read(file("o.shp"))).columns())
                .map(Column::name)
                .contains("L_1940W1", "P_1940_W2", "C_1950W2");
    }
}
