package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.Progress;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import io.moraine.weights.SpatialWeights;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every public method refuses a null by the name of its parameter, before it touches a file. */
class NullArgumentsTest extends FileTest {
    static Stream<Method> methods() {
        return Stream.of(Layers.class, WeightsFiles.class, ReadOptions.class, JoinOptions.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> Stream.of(method.getParameterTypes()).anyMatch(type -> !type.isPrimitive()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aNullIsRefusedAtOnce(Method method) throws IOException {
        Map<Class<?>, Object> samples = Map.of(
                Path.class, file("absent.csv"),
                String.class, "NAME",
                List.class, List.of("a"),
                SimpleFeatureCollection.class, provinces(),
                SpatialWeights.class, SpatialWeights.ofNeighbours(new int[][] {{1}, {0}}),
                Result.class, Moraine.weights(provinces(), DEFAULTS),
                Progress.class, Progress.NONE,
                ReadOptions.class, PLAIN,
                JoinOptions.class, JoinOptions.defaults());
        for (int k = 0; k < method.getParameterCount(); k++) {
            Object[] arguments =
                    Stream.of(method.getParameterTypes()).map(samples::get).toArray();
            arguments[k] = null;
            assertThatThrownBy(() -> method.invoke(samples.get(method.getDeclaringClass()), arguments))
                    .cause()
                    .isInstanceOf(NullPointerException.class)
                    .hasMessageMatching("[a-zA-Z]+");
        }
        assertThat(files()).containsExactly(directory);
    }

    @Test
    void aNullIdIsRefused() {
        assertThatThrownBy(() -> WeightsFiles.readWeights(file("absent.gal"), Arrays.asList("a", null)))
                .isInstanceOf(NullPointerException.class)
                .hasMessageContaining("ids");
    }
}
