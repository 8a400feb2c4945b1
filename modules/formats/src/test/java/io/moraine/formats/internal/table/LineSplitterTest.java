package io.moraine.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineSplitterTest {
    private static final List<String> PIECES = List.of(
            "a",
            "北",
            "1.5",
            ",",
            ",",
            ",",
            "\t",
            " ",
            "\u00A0",
            "\u3000",
            "\n",
            "\n",
            "\r\n",
            "\r",
            "\"",
            "\"x,\"\"y\r\n z \"",
            "\"\"");

    private static List<List<Object>> told(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.cells().isEmpty())
                .map(row -> List.<Object>of(row.line(), List.copyOf(row.cells()), row.untrimmedWidth()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(chars = {',', '\t'})
    void whateverItSplitsItSplitsAsCommonsCsvDoes(char separator) throws IOException {
        var random = new Random(1);
        int split = 0;
        for (int k = 0; k < 5000; k++) {
            String text = random.ints(random.nextInt(14), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Optional<List<Row>> rows = LineSplitter.split(text, separator);
            if (rows.isPresent()) {
                split++;
                assertThat(told(rows.get()))
                        .as(text)
                        .isEqualTo(told(DelimitedText.parse(text, separator, Long.MAX_VALUE)));
            }
        }
        assertThat(split).isGreaterThan(2500);
    }
}
