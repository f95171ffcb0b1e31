package org.throng.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code throng} command. */
@Command(name = "throng", mixinStandardHelpOptions = true, description = "A distributed crowd simulator.")
public final class Throng {
    private Throng() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Throng()).execute(args));
    }
}
