package io.moraine.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text) {
        return Decimals.parse(("[" + text + "]").toCharArray(), 1, text.length() + 1);
    }

    @Test
    void itRoundsAsTheJdkDoesOrDeclines() {
        var random = new Random(1);
        int declined = 0;
        for (int k = 0; k < 100_000; k++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-2, 17));
            BigDecimal exact = new BigDecimal(value);
            BigDecimal halfway = exact.add(new BigDecimal(Math.ulp(value) / 2));
            String text = (k % 2 == 0 ? exact : halfway)
                    .round(new MathContext(random.nextInt(1, 30)))
                    .toPlainString();
            double read = parse(text);
            declined += Double.isNaN(read) && k % 2 == 0 ? 1 : 0;
            if (!Double.isNaN(read)) {
                assertThat(read).as(text).isEqualTo(Double.parseDouble(text));
            }
        }
        assertThat(declined).isLessThan(500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "-.",
                "1e5",
                "1.2.3",
                "1,5",
                "+1",
                " 1",
                "NaN",
                "9007199254740993",
                "12345678901234567890123"
            })
    void itDeclinesWhatItCannotBeSureOf(String text) {
        assertThat(parse(text)).isNaN();
    }

    @Test
    void itWritesWhatSchubfachDoes() {
        var random = new Random(1);
        char[] text = new char[1 + Decimals.MAX_LENGTH];
        for (int k = 0; k < 300_000; k++) {
            double round = Math.pow(k % 2 == 0 ? 10 : 2, random.nextInt(-10, 25));
            double value =
                    switch (k % 5) {
                        case 0 -> round + random.nextInt(-3, 4) * Math.ulp(round);
                        case 1 -> random.nextInt() / Math.pow(10, random.nextInt(12));
                        case 2 -> Double.longBitsToDouble(random.nextLong());
                        default -> random.nextGaussian() * Math.pow(10, random.nextInt(-3, 8));
                    };
            assertThat(new String(text, 1, Decimals.write(value, text, 1) - 1))
                    .isEqualTo(NumberOutput.toString(value, true));
        }
    }
}
