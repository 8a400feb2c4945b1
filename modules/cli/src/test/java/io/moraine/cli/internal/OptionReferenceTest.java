package io.moraine.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Makes the manual's option reference from the declarations. With {@code -Dmoraine.rewrite} it replaces the page. */
class OptionReferenceTest {
    private static final Path PAGE = Workspace.ROOT.resolve("docs/options.md");

    private static String page() {
        var page = new StringBuilder(
                """
                # Options

                This page is made from the declarations of the methods, as `--help` and `moraine describe` are. The
                [library](library.md) and the [plugin](geoserver.md) use the same names, without dashes, for the options
                that are not about files, figures or printing. A command in bold requires the option.

                | Command | Purpose | Processes |
                |---|---|---|
                """);
        Methods.all()
                .forEach(method -> page.append("| `%s` | %s | %s |\n"
                        .formatted(
                                method.name(),
                                method.purpose(),
                                method.processes().stream()
                                        .map(process -> "`" + process.name() + "`")
                                        .collect(Collectors.joining(", ")))));
        for (Option.Group group : Option.Group.values()) {
            page.append("\n## " + Command.heading(group) + "\n\n| Option | Meaning | Commands |\n|---|---|---|\n");
            rows(group).forEach((row, commands) -> page.append(row + commands(commands) + " |\n"));
        }
        return page.toString();
    }

    private static Map<String, List<String>> rows(Option.Group group) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Command command : Methods.all().stream().map(Command::of).toList()) {
            command.options().stream().filter(option -> option.group() == group).forEach(option -> rows.computeIfAbsent(
                            "| `" + ("--" + option.name() + " " + option.label().replace("|", "\\|")).strip() + "` | "
                                    + Command.help(option) + " | ",
                            row -> new ArrayList<>())
                    .add(command.requires(option) ? "**" + command.name() + "**" : command.name()));
        }
        return rows;
    }

    private static String commands(List<String> names) {
        List<String> others = Methods.all().stream()
                .map(method -> method.name())
                .filter(name -> !names.contains(name))
                .toList();
        if (others.isEmpty()) {
            return "all";
        }
        return others.size() < 4 && names.stream().noneMatch(name -> name.startsWith("*"))
                ? "all but " + String.join(", ", others)
                : String.join(", ", names);
    }

    @Test
    void thePageIsCurrent() throws IOException {
        if (System.getProperty("moraine.rewrite") != null) {
            Files.writeString(PAGE, page());
        }
        assertThat(PAGE)
                .as("Run the tests with -Dmoraine.rewrite to bring it up to date")
                .hasContent(page());
    }
}
