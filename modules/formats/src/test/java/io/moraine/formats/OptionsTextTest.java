package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OptionsTextTest {
    @Test
    void readOptionsShowWhatWasSet() {
        ReadOptions defaults = ReadOptions.defaults();
        assertThat(defaults).hasToString("ReadOptions[]");
        assertThat(defaults.encoding("GBK").crs("EPSG:4326").layer("2020").coordinates("E", "N"))
                .hasToString("ReadOptions[encoding=GBK, crs=GCS_WGS_1984, layer=2020, coordinates=[E, N]]");
        assertThat(defaults.decimalMark(',').separator('\t').headerRow(0).headerRows(2))
                .hasToString("ReadOptions[decimalMark=',', separator='\\t', headerRow=0, headerRows=2]");
        assertThat(defaults.wkt("shape").separator(';')).hasToString("ReadOptions[wkt=shape, separator=';']");
        assertThat(defaults.withoutCoordinates().progress((phase, fraction) -> {}))
                .hasToString("ReadOptions[withoutCoordinates, progress]");
    }

    @Test
    void joinOptionsShowWhatWasSet() {
        assertThat(JoinOptions.defaults()).hasToString("JoinOptions[]");
        assertThat(JoinOptions.defaults().where("unit = 'EUR'").sharedKeys().nearest())
                .hasToString("JoinOptions[nearest, sharedKeys, where=unit = 'EUR']");
    }
}
