package io.moraine.cli.internal;

import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.support.text.Formatting;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints every method with its options, for programs that build their own forms. */
final class DescribeCommand {
    private DescribeCommand() {}

    static void run(Terminal terminal) throws IOException {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        all.put("version", Formatting.version());
        all.put("methods", Methods.all().stream().map(DescribeCommand::method).toList());
        terminal.json(all);
    }

    private static Map<String, Object> method(Method<?> method) {
        Command command = Command.of(method);
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", method.name());
        facts.put("description", method.purpose());
        facts.put("example", "moraine " + method.name() + " " + method.example());
        facts.put("product", Formatting.option(method.product()));
        facts.put("tables", method.tables().stream().map(Method.Table::name).toList());
        facts.put("plots", method.plots());
        facts.put(
                "processes",
                method.processes().stream()
                        .map(process -> "moraine:" + process.name())
                        .toList());
        facts.put(
                "options",
                command.options().stream()
                        .map(option -> option(command, option))
                        .toList());
        return facts;
    }

    private static Map<String, @Nullable Object> option(Command command, Option<?> option) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("name", option.name());
        facts.put("kind", Formatting.option(option.kind()));
        facts.put("group", Formatting.option(option.group()));
        facts.put("label", option.label());
        facts.put("description", option.description());
        facts.put("required", command.requires(option));
        facts.put("repeatable", option.repeatable());
        facts.put("default", Command.defaultOf(option).orElse(null));
        facts.put("choices", option.choices());
        return facts;
    }
}
