package io.moraine.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles each example in the public Javadoc as the body of a method. */
class JavadocExamplesTest extends FileTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>");

    @ParameterizedTest
    @ValueSource(strings = {"package-info", "Layers", "WeightsFiles", "ReadOptions", "JoinOptions"})
    void theExamplesCompile(String name) throws IOException {
        String source =
                Files.readString(ROOT.resolve("modules/formats/src/main/java/io/moraine/formats/" + name + ".java"));
        List<String> blocks = EXAMPLE.matcher(source)
                .results()
                .map(example -> "{" + example.group(1).replaceAll("(?m)^ *\\*", "") + "}")
                .toList();
        assertThat(blocks).isNotEmpty();
        write(
                "Example.java",
                """
                import io.moraine.formats.*;
                import io.moraine.weights.SpatialWeights;
                import java.nio.file.Path;
                import java.util.List;
                import org.geotools.data.simple.SimpleFeatureCollection;

                class Example { void run() throws java.io.IOException { %s } }
                """
                        .formatted(String.join("\n", blocks)));
        var errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file("Example.java").toString());
        assertThat(exit).as(errors.toString(UTF_8)).isZero();
    }
}
