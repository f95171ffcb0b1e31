package org.throng.cli.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.console.TerminalFormatting;
import org.throng.proto.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng edit}. */
@Command(
        name = "edit",
        description = "Serves a page on which a scenario is drawn, checked and run.",
        footer = "%nExample: throng edit examples/clinic.yaml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class EditCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..1",
            description = "It is made when it is first saved. Default: ${DEFAULT-VALUE}.")
    private Path scenario = Path.of("scenario.yaml");

    @Option(names = "--port", paramLabel = "N", description = "On loopback. Default: any that is free.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean isQuiet;

    @Override
    public void run() {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port must be between 0 and 65535, not " + port);
        }
        try (InterruptHandler interruption = new InterruptHandler(Duration.ofSeconds(20));
                EditorServer editor = new EditorServer(scenario, port)) {
            command.commandLine()
                    .getOut()
                    .println(TerminalFormatting.plain("Editing " + scenario + " at " + editor.url()));
            command.commandLine().getErr().println("Open that address in a browser. Ctrl-C stops the editor.");
            if (!isQuiet) {
                openBrowser(editor.url());
            }
            while (!interruption.isRequested()) {
                interruption.await(Duration.ofMinutes(1));
            }
        }
    }

    private static void openBrowser(String url) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Linux")
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            return;
        }
        try {
            new ProcessBuilder(
                            system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open",
                            url)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noBrowser) {
            // The address has been printed.
        }
    }
}
