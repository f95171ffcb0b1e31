package org.throng.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.throng.cli.cluster.UpCommand;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.edit.EditCommand;
import org.throng.cli.evidence.BenchCommand;
import org.throng.cli.evidence.CalibrateCommand;
import org.throng.cli.evidence.ValidateCommand;
import org.throng.cli.plans.CheckCommand;
import org.throng.cli.plans.InitCommand;
import org.throng.cli.plans.RouteCommand;
import org.throng.cli.recorded.DeleteCommand;
import org.throng.cli.recorded.ExportCommand;
import org.throng.cli.recorded.ImportCommand;
import org.throng.cli.recorded.ReportCommand;
import org.throng.cli.recorded.RunsCommand;
import org.throng.cli.recorded.ViewCommand;
import org.throng.cli.roles.BrokerCommand;
import org.throng.cli.roles.CoordinatorCommand;
import org.throng.cli.roles.NodeCommand;
import org.throng.cli.run.DemoCommand;
import org.throng.cli.run.ResumeCommand;
import org.throng.cli.run.RunCommand;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.BadInputException;
import org.throng.recording.Version;
import org.throng.recording.carrier.LogException;
import org.throng.scenario.text.SpellingSuggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code throng} command. A subcommand reports bad input by throwing {@link BadInputException}, which gives exit
 * code 2. Anything else that it throws gives 1. Either way the user sees one message and no stack trace.
 */
@Command(
        name = "throng",
        description = "A distributed crowd simulator.",
        footer = {"%n'throng COMMAND --help' lists a command's options.", "%nExample: throng demo"},
        mixinStandardHelpOptions = true,
        versionProvider = Throng.VersionLine.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            InitCommand.class,
            EditCommand.class,
            CheckCommand.class,
            RouteCommand.class,
            ViewCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            RunsCommand.class,
            ResumeCommand.class,
            DeleteCommand.class,
            UpCommand.class,
            BrokerCommand.class,
            CoordinatorCommand.class,
            NodeCommand.class,
            ValidateCommand.class,
            CalibrateCommand.class,
            BenchCommand.class,
        })
public final class Throng {
    private Throng() {}

    public static void main(String[] args) {
        CommandLine throng = commandLine();
        int exitCode;
        try {
            exitCode = throng.execute(args);
        } catch (OutOfMemoryError e) {
            throng.getErr()
                    .println("throng: out of memory with a heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Allow more, as in JAVA_OPTS=-Xmx8g, or spread the run over more nodes.");
            exitCode = ExitCode.SOFTWARE;
        }
        System.exit(exitCode);
    }

    /** With all subcommands and the handling of errors. Tests can give it their own output. */
    public static CommandLine commandLine() {
        return new CommandLine(new Throng())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, args) -> reportUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    private static int reportUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null && !(mistake instanceof UnmatchedArgumentException)) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        err.println("throng: " + describe(mistake));
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static String describe(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            if (word.startsWith("-")) {
                List<String> options = command.options().stream()
                        .filter(option -> !option.hidden())
                        .map(OptionSpec::longestName)
                        .toList();
                return "unknown option '" + word + "'; " + SpellingSuggestions.hint(word, options);
            }
            if (command.parent() == null) {
                return "unknown command '" + word + "'; "
                        + SpellingSuggestions.hint(word, command.subcommands().keySet());
            }
        }
        return String.valueOf(mistake.getMessage());
    }

    private static int report(Exception failure, PrintWriter err) {
        boolean foreseen = failure instanceof BadInputException
                || failure instanceof CommandFailure
                || failure instanceof HttpRefusal
                || failure instanceof LogException
                || failure instanceof UncheckedIOException;
        err.println("throng: "
                + (foreseen ? failure.getMessage() : failure + " (set THRONG_LOG=debug to see where this came from)"));
        if (Objects.requireNonNullElse(System.getenv("THRONG_LOG"), "").equalsIgnoreCase("debug")) {
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"throng " + Version.CURRENT};
        }
    }
}
