package io.starloom.cli.query;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Takes names with commas between them, which may start with a minus: picocli would read -orders as -o rders. */
public final class NameListConsumer implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.isEmpty() || arguments.peek().startsWith("--")) {
            throw new MissingParameterException(
                    command.commandLine(), option, "An option lacks its value, " + option.paramLabel() + ".");
        }
        List<String> names = option.getValue();
        names.addAll(List.of(arguments.pop().split(",", -1)));
    }
}
