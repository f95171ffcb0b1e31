package org.throng.cli.cluster;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.options.OptionLimits;
import org.throng.cli.results.RunFolder;
import org.throng.proto.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng up}. */
@Command(
        name = "up",
        description = "Runs a local cluster with a broker and a dashboard, until stopped.",
        footer = "%nExample: throng up --nodes 3",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class UpCommand implements Runnable {
    private static final int USUAL_HTTP_PORT = 8080;

    @Spec
    CommandSpec spec;

    @Option(names = "--nodes", paramLabel = "N", description = "Node processes. Default: 2.")
    int nodes = 2;

    @Option(names = "--threads", paramLabel = "N", description = "On each node. Default: its share of the cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For cluster.json, the runs and the logs. Unfinished runs go on when a cluster is next"
                    + " started there. Default: runs/cluster.")
    Path out = RunFolder.DEFAULT_PARENT.resolve("cluster");

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "For the API and the dashboard. Default: 8080 if that is free, or else another.")
    @Nullable
    Integer httpPort;

    @Mixin
    NewTopicOptions topics = new NewTopicOptions();

    @Override
    public void run() {
        OptionLimits.require("--nodes", nodes, 1, OptionLimits.MOST_LOCAL_NODES);
        OptionLimits.require("--threads", threads, 1, OptionLimits.MOST_THREADS);
        OptionLimits.require("--http-port", httpPort, 0, OptionLimits.MOST_PORT);
        LocalCluster.Layout layout = new LocalCluster.Layout(
                "throng",
                out,
                nodes,
                threads != null ? threads : OptionLimits.coresForEachOf(nodes),
                chooseHttpPort(),
                null,
                new KafkaOptions(),
                topics,
                List.of(),
                true);
        PrintWriter err = spec.commandLine().getErr();
        try (InterruptHandler interruption = new InterruptHandler(Duration.ofSeconds(30));
                RunFolder folder = RunFolder.open(out);
                LocalCluster cluster = new LocalCluster(layout, folder, err::println)) {
            if (cluster.start(interruption)) {
                PrintWriter result = spec.commandLine().getOut();
                result.println("Dashboard: " + cluster.api().url());
                result.println("Kafka:     " + cluster.kafka());
                result.println("Processes: " + out.resolve(RunFolder.CLUSTER));
                err.println("Submit with 'throng run SCENARIO --cluster "
                        + cluster.api().url() + "'. Ctrl-C stops the cluster.");
            }
            while (!interruption.await(Duration.ofMillis(200))) {
                cluster.tend();
            }
        }
    }

    private int chooseHttpPort() {
        int wanted = httpPort != null ? httpPort : USUAL_HTTP_PORT;
        if (wanted != 0 && FreePorts.isFree(wanted)) {
            return wanted;
        }
        if (httpPort != null && wanted != 0) {
            throw new BadInputException("Port " + wanted + " is in use. Name another with --http-port.");
        }
        return FreePorts.next();
    }
}
