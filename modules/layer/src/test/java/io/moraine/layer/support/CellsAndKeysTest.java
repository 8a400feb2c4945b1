package io.moraine.layer.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsAndKeysTest {
    private static double[] numbers(String cells, String... missing) {
        List<String> texts = List.of(cells.split("\\|", -1));
        return Fields.numbers(
                Layer.table("t", texts.size(), List.of(Column.of("V", String.class, texts))),
                "V",
                new MissingCodes(List.of(missing), List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "12.5%|7 %|0|-3%; [12.5, 7.0, 0.0, -3.0]",
                "$20,000|1,500|-$3|$-4; [20000.0, 1500.0, -3.0, -4.0]",
                "1.234,5 €|20 €; [1234.5, 20.0]",
                "R$ 1.234,50|R$ 7,00; [1234.5, 7.0]",
                "1 234|:|..|*|(X)|#DIV/0!|Suppressed; [1234.0, NaN, NaN, NaN, NaN, NaN, NaN]"
            })
    void cellsAsBureausPublishThem(String cells, String values) {
        assertThat(Arrays.toString(numbers(cells))).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "7|<5; bound",
                "Rp 500|Rp 20.000; decimal mark",
                "12%|0.15; mixes units",
                "$3|€4; mixes units",
                "7|geheim; among its numbers",
                "1|-Inf; is infinite",
                "1|-1.7976931348623157e308; too large"
            })
    void whatCannotBeReadIsNamed(String cells, String cause) {
        assertThatThrownBy(() -> numbers(cells)).hasMessageContainingAll(cause, "row 2");
    }

    @Test
    void missingCodesAreNumbersOrTexts() {
        assertThat(Arrays.toString(numbers(
                        "7|<5|-9999.0|-3.4028235e38|-1.7976931348623157e308|-9998",
                        "<5",
                        "-9999",
                        "-3.4e38",
                        "-1.798e308")))
                .isEqualTo("[7.0, NaN, NaN, NaN, NaN, -9998.0]");
    }

    @Test
    void accentsFoldOnlyWhereThatStaysOneToOne() {
        assertThat(Keys.match(
                        List.of("São Brás", "Łódź", "Gießen", "Ｔｏｋｙｏ", "Baden-Württemberg"),
                        List.of("baden wurttemberg", "TOKYO", "Giessen", "Lodz", "Sao Bras")))
                .containsExactly(4, 3, 2, 1, 0);
        assertThat(Keys.match(List.of("Pará", "Parà"), List.of("Para"))).containsExactly(-1, -1);
    }

    @Test
    void nearestKeysPairOnlyWithoutARival() {
        List<String> said = new ArrayList<>();
        assertThat(KeyMatching.NEAREST.match(
                        List.of(
                                "Virginia",
                                "West Virginia",
                                "北京",
                                "Kab. Kediri",
                                "Malang",
                                "35001",
                                "Ward 1",
                                "Iran",
                                "North Korea",
                                "Massachussets"),
                        List.of(
                                "West Virginia State",
                                "Virginia State",
                                "北京市",
                                "Kabupaten Kediri",
                                "Kota Malang",
                                "Kab. Malang",
                                "35002",
                                "Ward 12",
                                "Iraq",
                                "South Korea",
                                "Massachusets"),
                        said::add))
                .containsExactly(1, 0, 2, 3, -1, -1, -1, -1, -1, 10);
        assertThat(said.toString()).contains("'北京' = '北京市'", "'Virginia' = 'Virginia State'");
    }
}
