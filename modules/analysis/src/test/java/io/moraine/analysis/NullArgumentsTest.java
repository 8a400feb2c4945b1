package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.Progress;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;

/** A null argument is refused by name, before the other arguments are used. */
class NullArgumentsTest extends MethodTest {
    @Test
    void everyPublicMethodRefusesEveryNull() throws IOException {
        Map<Class<?>, Object> samples = Map.of(
                SimpleFeatureCollection.class, Samples.read(data("china/provinces.shp")),
                String.class, "moran",
                List.class, List.of("queen", "rook"),
                Options.class, Options.defaults(),
                Progress.class, Progress.NONE,
                SpatialWeights.class, SpatialWeights.band(Places.of(new double[] {0, 1}, new double[2]), 1));
        for (Class<?> type : List.of(Moraine.class, Options.class)) {
            Arrays.stream(type.getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .forEach(method -> assertRefusesEachNull(method, samples));
        }
    }

    private static void assertRefusesEachNull(Method method, Map<Class<?>, Object> samples) {
        Class<?>[] types = method.getParameterTypes();
        for (int k = 0; k < types.length; k++) {
            if (types[k].isPrimitive()) {
                continue;
            }
            Object[] arguments =
                    Arrays.stream(types).map(type -> sample(type, samples)).toArray();
            arguments[k] = null;
            // The JVM's own message for a null that was dereferenced is a whole sentence.
            assertThatThrownBy(() -> method.invoke(Options.defaults(), arguments), "argument %d of %s", k, method)
                    .cause()
                    .isInstanceOf(NullPointerException.class)
                    .hasMessageMatching("[a-z]+");
        }
    }

    private static Object sample(Class<?> type, Map<Class<?>, Object> samples) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        return type.isEnum() ? type.getEnumConstants()[0] : samples.get(type);
    }

    @Test
    void theMessageIsTheNameOfTheParameter() throws IOException {
        SimpleFeatureCollection features = Samples.read(data("china/provinces.shp"));
        Options options = Options.defaults();

        assertThatNullPointerException()
                .isThrownBy(() -> Moraine.moran(null, "URBAN"))
                .withMessage("features");
        assertThatNullPointerException()
                .isThrownBy(() -> Moraine.weights(features, null))
                .withMessage("options");
        assertThatNullPointerException()
                .isThrownBy(() -> Moraine.correlogram(features, null, "URBAN", options))
                .withMessage("x");
        assertThatNullPointerException().isThrownBy(() -> options.where(null)).withMessage("filter");
    }
}
