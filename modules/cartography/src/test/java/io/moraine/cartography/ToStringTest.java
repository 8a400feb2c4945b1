package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import org.junit.jupiter.api.Test;

class ToStringTest extends DrawingTest {
    @Test
    void optionsListWhatDiffersFromTheDefaults() {
        assertThat(PLAIN).hasToString("FigureOptions[]");
        assertThat(PLAIN.mapType(MapType.INDEX)
                        .palette(Palette.GREY)
                        .label("NAME")
                        .withoutTitle())
                .hasToString("FigureOptions[mapType=INDEX, palette=GREY, label=NAME, withoutTitle]");
        assertThat(PLAIN.size(900, 700).printWidth(85).withoutInsets().language("zh"))
                .hasToString("FigureOptions[printWidth=85.0, withoutInsets, language=zh]");
        assertThat(PLAIN.phrases("Map => Karte")).hasToString("FigureOptions[language=custom]");
    }

    @Test
    void aFigureGivesItsTitleAndSize() {
        Result<?> result = Moraine.moran(provinces(), "GRP_PC");
        FigureOptions sized = PLAIN.size(900, 700).dpi(150);
        assertThat(Figures.map(result, sized.title("Income"))).hasToString("Figure[Income, 900x700 pixels, 150 dpi]");
        assertThat(Figures.map(result, sized.withoutTitle())).hasToString("Figure[900x700 pixels, 150 dpi]");
    }
}
