package io.moraine;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.junit.jupiter.api.Test;

class InputExceptionTest {
    @Test
    void aNullArgumentIsRefusedByName() {
        assertThatNullPointerException()
                .isThrownBy(() -> new InputException(null))
                .withMessage("message");
        assertThatNullPointerException()
                .isThrownBy(() -> new InputException("Bad.", null))
                .withMessage("cause");
    }
}
