package io.starloom.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import io.starloom.cli.backup.BackupCommand;
import io.starloom.cli.backup.RestoreCommand;
import io.starloom.cli.backup.VerifyCommand;
import io.starloom.cli.command.CompletionCommand;
import io.starloom.cli.command.SharedOptions;
import io.starloom.cli.draft.InitCommand;
import io.starloom.cli.draft.OpenCommand;
import io.starloom.cli.draft.ProfileCommand;
import io.starloom.cli.history.ExportCommand;
import io.starloom.cli.history.ForgetCommand;
import io.starloom.cli.history.ModelsCommand;
import io.starloom.cli.history.ReleasesCommand;
import io.starloom.cli.history.RollbackCommand;
import io.starloom.cli.output.Terminal;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.cli.query.DescribeCommand;
import io.starloom.cli.query.MembersCommand;
import io.starloom.cli.query.QueryCommand;
import io.starloom.cli.query.TableCommand;
import io.starloom.cli.query.VersionsCommand;
import io.starloom.cli.run.CancelCommand;
import io.starloom.cli.run.RejectsCommand;
import io.starloom.cli.run.RunCommand;
import io.starloom.cli.run.RunsCommand;
import io.starloom.cli.serve.DemoCommand;
import io.starloom.cli.serve.ServeCommand;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It is plain picocli, so that a command pays for Quarkus only if it has to start the services. */
@QuarkusMain
@Command(
        name = "starloom",
        description = "From files and databases to a warehouse with true history, and dashboards over it.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Starloom.Version.class,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public final class Starloom extends SharedOptions {
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            OpenCommand.class,
            ProfileCommand.class,
            InitCommand.class,
            RunCommand.class,
            QueryCommand.class,
            DescribeCommand.class,
            MembersCommand.class,
            VersionsCommand.class,
            TableCommand.class,
            ModelsCommand.class,
            RunsCommand.class,
            RejectsCommand.class,
            CancelCommand.class,
            ReleasesCommand.class,
            ExportCommand.class,
            RollbackCommand.class,
            ForgetCommand.class,
            CompletionCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class);

    public static void main(String... arguments) {
        System.exit(commandLine(arguments)
                .setOut(Terminal.standardOutput())
                .setErr(Terminal.standardError())
                .execute(arguments));
    }

    static CommandLine commandLine(String... arguments) {
        CommandLine starloom = new CommandLine(new Starloom());
        commandsFor(commandName(starloom.getCommandSpec(), arguments)).forEach(starloom::addSubcommand);
        return starloom.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> misused(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command.getErr()));
    }

    /** The first argument that is neither a shared option nor its value. */
    private static String commandName(CommandSpec root, String... arguments) {
        for (int i = 0; i < arguments.length; i += 2) {
            OptionSpec option = root.optionsMap().get(arguments[i]);
            if (option == null || option.arity().min() == 0) {
                return arguments[i];
            }
        }
        return "";
    }

    /** Reading the options of all commands is a fifth of a short one's time. Only help and completion need them all. */
    private static List<Class<?>> commandsFor(String name) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class
                        && command.getAnnotation(Command.class).name().equals(name))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int misused(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return WRONG_USAGE;
        }
        err.println(TerminalEscaper.lines(String.valueOf(mistake.getMessage())));
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_USAGE;
    }

    private static int failed(Exception failure, PrintWriter err) {
        err.println(TerminalEscaper.lines(StarloomException.of(failure).getMessage()));
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream file = Starloom.class.getResourceAsStream("version.properties")) {
                build.load(file);
            }
            return new String[] {"Starloom " + build.getProperty("version")};
        }
    }
}
