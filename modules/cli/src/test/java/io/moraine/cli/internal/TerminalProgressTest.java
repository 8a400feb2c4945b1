package io.moraine.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalProgressTest {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBarThatIsShowingClosesAndClearsItsLine() throws InterruptedException {
        var err = new ByteArrayOutputStream();
        try (var progress = new TerminalProgress(new Terminal(System.out, new PrintStream(err, true, UTF_8)), false)) {
            progress.show();
            progress.update("Contiguity", 0.5);
            while (!err.toString(UTF_8).contains("50%")) {
                Thread.sleep(10);
            }
        }
        assertThat(err.toString(UTF_8)).contains("Contiguity").endsWith("   \r");
    }
}
