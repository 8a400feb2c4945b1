package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.InputException;
import java.io.IOException;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;

/** The joint Geary's C is one index, so it cannot fill a table of indices. */
class JointOptionTest extends MethodTest {
    @Test
    void aTableOfIndicesRefusesItAndNamesTheMethodToCall() throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        List<String> fields = List.of("GRP_PC", "URBAN");
        Options joint = Options.defaults().set("joint", "true");

        assertThatThrownBy(() -> Moraine.geary(features, fields, joint))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Moraine.jointGeary");
        assertThat(Moraine.jointGeary(features, fields, joint).tables()).doesNotContainKey("indices");
        assertThat(Moraine.geary(features, fields, joint.set("joint", "false"))
                        .summary()
                        .tests())
                .isEqualTo(2);
    }
}
