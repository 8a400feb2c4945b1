package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the manual show. */
class DocsTest extends CommandTest {
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** An example as a program that works from any directory. */
    static String example(String page, int block) throws IOException {
        Map<Boolean, String> lines = blocks(ROOT.resolve(page), "java")
                .get(block)
                .replace("test-data/", ROOT.resolve("test-data").toUri().getPath())
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        return lines.get(true) + "\npublic class Example { public static void main(String[] args) throws Exception {\n"
                + lines.get(false) + "\n}}";
    }

    /** The second is by hand: 31 / 50, from deviations of -4, -3, -1, 4, 2 and 2. The others are spdep's. */
    @ParameterizedTest
    @CsvSource({"README.md,0,0.4266571764", "docs/library.md,0,6200", "docs/library.md,1,2 neighbours; I = 0.4266571764"
    })
    void theLibraryExamplesCompileAndRun(String page, int block, String printed) throws Exception {
        write("Example.java", example(page, block));
        assertThat(peer(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java"))
                .contains(printed);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRunsAndEveryLinkLeadsSomewhere(Path page) throws IOException {
        for (String line : String.join("", blocks(page, "sh"))
                .replace("\\\n", "")
                .lines()
                .filter(l -> l.startsWith("./moraine "))
                .toList()) {
            Run run = run(line.substring("./moraine ".length()).replace("out/", "@"));
            assertThat(run.exit()).as(line + "\n" + run.err()).isZero();
        }
        Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
}
