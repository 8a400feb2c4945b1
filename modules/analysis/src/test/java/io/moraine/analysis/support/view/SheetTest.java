package io.moraine.analysis.support.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static List<Integer> years(int first, int last, int most) {
        return Presentation.Sheet.evenly(
                IntStream.rangeClosed(first, last).boxed().toList(), most);
    }

    @Test
    void periodsAreAConstantStepApart() {
        assertThat(years(1929, 2009, 5)).containsExactly(1929, 1949, 1969, 1989, 2009);
        assertThat(years(2000, 2014, 12)).containsExactly(2000, 2002, 2004, 2006, 2008, 2010, 2012, 2014);
        assertThat(years(2000, 2013, 5)).containsExactly(2000, 2004, 2008, 2013);
    }

    @Test
    void theEndsAreKeptAndOnlyTheLastGapDiffers() {
        for (int most = 2; most <= 12; most++) {
            for (int last = most; last < 100; last++) {
                List<Integer> shown = years(0, last, most);
                assertThat(shown)
                        .startsWith(0)
                        .endsWith(last)
                        .isSorted()
                        .doesNotHaveDuplicates()
                        .hasSizeBetween(Math.max(2, most / 2), most);
                assertThat(IntStream.range(0, shown.size() - 1)).allMatch(k -> shown.get(k) == k * shown.get(1));
            }
        }
    }
}
