package io.moraine.layer;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.layer.support.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtmTest {
    @ParameterizedTest
    @ValueSource(ints = {32601, 32633, 32660, 32701, 32750, 32760})
    void aZoneMadeByRuleIsTheOneInTheDatabase(int code) throws Exception {
        Crs made = Crs.parse("urn:ogc:def:crs:EPSG::" + code);
        CoordinateReferenceSystem listed = CRS.decode("EPSG:" + code, true);
        assertThat(CRS.findMathTransform(CRS.parseWKT(made.wkt()), listed).isIdentity())
                .isTrue();
        assertThat(made.name()).isEqualTo(listed.getName().getCode());
        assertThat(made.code()).isEqualTo("EPSG:" + code);
    }
}
