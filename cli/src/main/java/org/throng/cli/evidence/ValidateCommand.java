package org.throng.cli.evidence;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.CommandFailure;
import org.throng.proto.BadInputException;
import org.throng.validation.ValidationCheck;
import org.throng.validation.ValidationPlots;
import org.throng.validation.ValidationSuite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng validate}. */
@Command(
        name = "validate",
        description =
                "Holds the walking model against laboratory crowds and guideline tests, and prints a Markdown table. It takes a few minutes.",
        footer = "%nExample: throng validate --only lab --plots plots")
@SuppressWarnings("NullAway.Init")
public final class ValidateCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the checks whose name contains this.")
    private String only = "";

    @Option(names = "--plots", paramLabel = "DIR", description = "Draw the plots into this folder.")
    private @Nullable Path plots;

    @Override
    public void run() {
        List<ValidationCheck> all = ValidationSuite.checks(new ValidationPlots(plots));
        List<ValidationCheck> checks = all.stream()
                .filter(check -> check.name().toLowerCase(Locale.ROOT).contains(only.toLowerCase(Locale.ROOT)))
                .toList();
        if (checks.isEmpty()) {
            throw new BadInputException("no check's name contains '" + only + "'; they are "
                    + all.stream().map(ValidationCheck::name).collect(Collectors.joining(", ")));
        }
        PrintWriter out = command.commandLine().getOut();
        out.println("| Check | Mark | Measured | |");
        out.println("| --- | --- | --- | --- |");
        List<String> failed = new ArrayList<>();
        for (ValidationCheck check : checks) {
            ValidationCheck.Finding finding = check.run().get();
            out.println("| "
                    + String.join(
                            " | ", check.name(), check.mark(), finding.measured(), finding.passed() ? "pass" : "FAIL")
                    + " |");
            if (!finding.passed()) {
                failed.add(check.name());
            }
        }
        if (!failed.isEmpty()) {
            throw new CommandFailure(
                    failed.size() + " of " + checks.size() + " checks failed: " + String.join(", ", failed));
        }
        command.commandLine().getErr().println("All " + checks.size() + " checks passed.");
    }
}
