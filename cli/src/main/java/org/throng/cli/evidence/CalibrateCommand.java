package org.throng.cli.evidence;

import java.io.PrintWriter;
import java.util.Map;
import org.throng.proto.BadInputException;
import org.throng.validation.laboratory.Calibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng calibrate}. */
@Command(
        name = "calibrate",
        description =
                "Fits the default walking model to the laboratory crowds, and prints the result as a scenario's 'walking' entry.",
        footer = "%nExample: throng calibrate --generations 12")
@SuppressWarnings("NullAway.Init")
public final class CalibrateCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "Each takes about a minute on two cores. Default: 8.")
    private int generations = 8;

    @Option(
            names = "--spread",
            paramLabel = "SHARE",
            description = "The scatter of the tries, as a share of each parameter's range. Default: 0.06.")
    private double spread = 0.06;

    @Override
    public void run() {
        if (generations < 2 || !(spread > 0 && spread <= 0.5)) {
            throw new BadInputException("--generations must be 2 or more, and --spread above 0 and at most 0.5");
        }
        Map<String, Double> fitted = new Calibration(command.commandLine().getErr()::println).fit(generations, spread);
        PrintWriter out = command.commandLine().getOut();
        out.println("walking:");
        fitted.forEach((name, value) -> out.println("  " + name + ": " + value));
    }
}
