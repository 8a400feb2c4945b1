package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.formats.support.FileFailures;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** Parses the command line, runs a command, and turns a failure into one line and an exit code. */
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // GeoTools and its database log to standard error, which is for our own warnings.
        System.setProperty("java.util.logging.config.class", Silence.class.getName());
        System.exit(run(args, System.out, System.err));
    }

    /** A logging configuration with no handlers. */
    public static final class Silence {}

    static int run(String[] args, PrintStream out, PrintStream err) {
        var terminal = new Terminal(out, err);
        try {
            String[] words = TypoSuggestions.asMeant(args);
            CommandLine.ParseResult parsed =
                    Parser.of(words.length > 0 ? words[0] : "").parseArgs(words);
            dispatch(parsed, terminal);
            return 0;
        } catch (CommandLine.ParameterException e) {
            terminal.error(TypoSuggestions.explain(e, args) + " See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (CancellationException e) {
            return INTERRUPTED;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (e instanceof InputException refusal && !List.of(args).contains("--quiet")) {
                MarkedTexts.warnings(refusal).stream()
                        .map(OptionSpelling.COMMAND_LINE::of)
                        .forEach(terminal::warn);
            }
            terminal.error(explain(e));
            if (List.of(args).contains("--debug")) {
                e.printStackTrace(err);
            }
            return e instanceof InputException ? BAD_INPUT : FAILURE;
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return OptionSpelling.COMMAND_LINE.of(MarkedTexts.message(refusal));
        }
        if (failure instanceof OutOfMemoryError) {
            return "Out of memory with a heap of "
                    + Formatting.count(Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Raise it, for example with JAVA_OPTS=-Xmx8g.";
        }
        if (failure instanceof IOException) {
            return "Cannot write the output: " + FileFailures.cause(failure) + ".";
        }
        return "Internal error: " + failure + ". Run again with --debug for the details.";
    }

    private static void dispatch(CommandLine.ParseResult parsed, Terminal terminal) throws IOException {
        CommandLine.ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine line = command.commandSpec().commandLine();
        if (parsed.isVersionHelpRequested()) {
            terminal.print("moraine " + Formatting.version());
        } else if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
            line.getUsageMessage().lines().forEach(terminal::print);
        } else if (!parsed.hasSubcommand()) {
            throw new InputException(
                    "Name a command, as in: moraine moran provinces.shp --field GDP. See 'moraine --help'.");
        } else if (line.getCommandName().equals("completion")) {
            Parser.completion().lines().forEach(terminal::print);
        } else if (line.getCommandName().equals("info")) {
            InfoCommand.run(new Arguments(command), terminal);
        } else if (line.getCommandName().equals("describe")) {
            DescribeCommand.run(terminal);
        } else {
            AnalysisCommand.run(Methods.find(line.getCommandName()).orElseThrow(), new Arguments(command), terminal);
        }
    }
}
