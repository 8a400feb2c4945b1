package io.moraine.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageTest {
    @Test
    void anArgumentIsNeverReadAsATemplate() {
        assertThat(Message.of("{1} of {0}", "{1} $1 \\", Message.verbatim("{0}")))
                .hasToString("{0} of {1} $1 \\");
    }

    @Test
    void joiningLeavesOutWhatIsEmpty() {
        assertThat(Message.join("; ", List.of(Message.EMPTY, Message.of("a"), Message.verbatim(""), Message.of("b"))))
                .hasToString("a; b");
    }

    @Test
    void aLongListSaysHowManyMoreThereAre() {
        assertThat(Message.list(IntStream.range(0, 10)
                        .mapToObj(k -> Message.verbatim("" + k))
                        .toList()))
                .hasToString("0, 1, 2, 3, 4, 5, 6, 7 and 2 more");
    }

    @Test
    void replacingLeavesTheUsersTextAlone() {
        Message year = Message.verbatim("2020");
        assertThat(Message.of("{0} lacks {1}", year, "2020").replacing(year, Message.of("GDP")))
                .hasToString("GDP lacks 2020");
    }

    @Test
    void theFirstClauseEndsAtOurCommaAndNotAtTheUsers() {
        Message weights = Message.of("weights from {0}", "a, b.gal");
        assertThat(weights.firstClause()).isEqualTo(weights);
        assertThat(Message.of(
                                "{0} with 1 added link",
                                weights.clause("both ways").clause("planar"))
                        .firstClause())
                .isEqualTo(weights);
    }
}
