package io.moraine.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Test;

class MoraineProcessFactoryTest {
    private final MoraineProcessFactory factory = new MoraineProcessFactory();

    @Test
    void aNullNameIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> factory.create(null)).withMessage("name");
        assertThatNullPointerException()
                .isThrownBy(() -> factory.getVersion(null))
                .withMessage("name");
        assertThatNullPointerException()
                .isThrownBy(() -> factory.supportsProgress(null))
                .withMessage("name");
    }

    @Test
    void theOutputsCanBeListedWithoutInputs() {
        assertThat(factory.getResultInfo(new NameImpl("moraine", "LocalMoran"), null))
                .containsKeys("result", "summary");
    }
}
