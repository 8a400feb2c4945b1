package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NullArgumentsTest extends DrawingTest {
    @Test
    void optionsRefuseNullByName() {
        assertThatNullPointerException().isThrownBy(() -> PLAIN.mapType(null)).withMessage("type");
        assertThatNullPointerException().isThrownBy(() -> PLAIN.palette(null)).withMessage("palette");
        assertThatNullPointerException().isThrownBy(() -> PLAIN.label(null)).withMessage("field");
        assertThatNullPointerException().isThrownBy(() -> PLAIN.title(null)).withMessage("title");
        assertThatNullPointerException()
                .isThrownBy(() -> PLAIN.background(null))
                .withMessage("features");
    }

    @Test
    void figuresRefuseNullByName() {
        Result<?> result = Moraine.moran(provinces(), "GRP_PC");
        Figure map = Figures.map(result, PLAIN);
        assertThatNullPointerException()
                .isThrownBy(() -> Figures.map(null, PLAIN))
                .withMessage("result");
        assertThatNullPointerException()
                .isThrownBy(() -> Figures.plot(result, null, PLAIN))
                .withMessage("kind");
        assertThatNullPointerException()
                .isThrownBy(() -> Figures.report(result, null, PLAIN))
                .withMessage("command");
        assertThatNullPointerException()
                .isThrownBy(() -> Figures.sld(result, null, PLAIN))
                .withMessage("renamed");
        assertThatNullPointerException()
                .isThrownBy(() -> Figures.qml(result, Map.of(), null))
                .withMessage("options");
        assertThatNullPointerException().isThrownBy(() -> map.writePng(null)).withMessage("out");
        assertThatNullPointerException().isThrownBy(() -> map.writeSvg(null)).withMessage("out");
        assertThatNullPointerException().isThrownBy(() -> map.writePdf(null)).withMessage("out");
        assertThatNullPointerException().isThrownBy(() -> map.writeTiff(null)).withMessage("out");
    }
}
