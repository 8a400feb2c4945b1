package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.InputException;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Result;
import io.moraine.formats.support.FileNames;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A warning that fires on clean data teaches users to ignore warnings. These are all that the peers' example layers
 * get.
 */
@Tag("peers")
class CleanLayersTest extends FileTest {
    private static final Pattern TRAP = Pattern.compile(
            "code for no data|geometries \\(repeats|Several rows|distorts|nearly touch|do not touch|is set by|At exactly 0, 0|exactly the same place|pull the centroid");

    @Test
    void onlyLayersWithCauseAreWarnedOf() throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : PeerFilesTest.layers()) {
            Layer layer = Layer.of(Layers.read(file));
            List<Supplier<Result<?>>> runs = new ArrayList<>();
            Stream.of("queen", "rook", "knn:4", "band")
                    .forEach(weights -> runs.add(() -> Moraine.weights(layer, DEFAULTS.weights(weights))));
            layer.columns().stream()
                    .filter(Column::isNumeric)
                    .forEach(column -> runs.add(() -> Moraine.moran(
                            layer, column.name(), DEFAULTS.weights("knn:4").permutations(0))));
            for (Supplier<Result<?>> run : runs) {
                List<String> warnings;
                try {
                    warnings = run.get().warnings();
                } catch (InputException unsuitable) {
                    warnings = unsuitable.warnings();
                }
                TRAP.matcher(warnings.toString())
                        .results()
                        .forEach(trap -> found.add(FileNames.stem(file) + ": " + trap.group()));
            }
        }
        assertThat(found)
                .containsExactlyInAnyOrder(
                        "auckland: geometries (repeats",
                        "auckland: exactly the same place",
                        "burkitt: exactly the same place",
                        "crimes: exactly the same place",
                        "juvenile: exactly the same place",
                        "SohoPeople: exactly the same place",
                        "tokyomet262: nearly touch",
                        "world: pull the centroid",
                        "Polygon: pull the centroid",
                        "Polygon_Holes: pull the centroid");
    }
}
