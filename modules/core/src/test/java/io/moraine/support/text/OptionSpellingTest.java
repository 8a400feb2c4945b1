package io.moraine.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.InputException;
import org.junit.jupiter.api.Test;

class OptionSpellingTest {
    @Test
    void eachFrontEndNamesAnOptionItsOwnWay() {
        var failure = new InputException("Give {--permutations 99} or {--crs}, not {a $1}.");
        assertThat(OptionSpelling.COMMAND_LINE.of(MarkedTexts.message(failure)))
                .isEqualTo("Give --permutations 99 or --crs, not {a $1}.");
        assertThat(failure).hasMessage("Give Options.set(\"permutations\", \"99\") or ReadOptions.crs, not {a $1}.");
        assertThat(OptionSpelling.PROCESS.of(MarkedTexts.message(failure)))
                .isEqualTo("Give permutations=99 or the layer's CRS in the host, not {a $1}.");
    }
}
