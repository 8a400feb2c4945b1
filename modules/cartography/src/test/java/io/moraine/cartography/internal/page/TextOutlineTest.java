package io.moraine.cartography.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextOutlineTest {
    @Test
    void aPowerOfTenNeedsNoFontOfTheMachine() {
        assertThat(TextOutline.of(TextStyle.powers("p < 2e-10, so"), TextStyle.BODY)
                        .runs())
                .map(run -> (run.raised() ? "^" : "") + run.text())
                .containsExactly("p < 2×10", "^−10", ", so");
    }
}
