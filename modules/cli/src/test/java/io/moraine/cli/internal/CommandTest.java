package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.moraine.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Runs commands in this JVM. */
abstract class CommandTest extends Workspace {

    Run run(String command) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exit = Main.run(words(command), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));

        assertThat(out.toString(UTF_8) + err.toString(UTF_8))
                .as("options in the spelling of another front end")
                .doesNotContainPattern("\\{--[a-z]|\\b(Read|Figure)?Options\\.(?!html)[a-z]");
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonNode json(String command) throws IOException {
        Run run = run(command + " --json");
        assertThat(run.exit()).as(run.err()).isZero();
        return parse(run.out());
    }

    /** Exit 2 with one line, after any warnings, that has all the phrases, and no new file. */
    void assertRefused(String command, String... phrases) throws IOException {
        List<Path> before = files();
        Run run = run(command);
        assertThat(run.err().replaceAll("(?m)^Warning: .*\n", ""))
                .contains(phrases)
                .hasLineCount(1)
                .doesNotContain("Exception");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(files()).isEqualTo(before);
    }
}
