package org.throng.cli.roles;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.InterruptHandler;
import org.throng.node.member.Endpoint;
import org.throng.node.member.MemberRole;
import org.throng.node.member.MemberSettings;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;
import org.throng.recording.Version;
import org.throng.recording.carrier.DaemonThreads;
import picocli.CommandLine.Option;

/** The options that every role has, and its life as a process. */
final class ServerOptions {
    /** A node may take this long to hand its regions over. */
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(60);

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The name or address by which others reach this machine. Default: 127.0.0.1.")
    String host = Endpoint.LOOPBACK;

    @Option(names = "--bind", paramLabel = "HOST", description = "The address to listen on. Default: that of --host.")
    @Nullable
    String bind;

    @Option(
            names = "--bind-port",
            paramLabel = "PORT",
            description = "The port to listen on, where --port is forwarded to another. Default: --port.")
    @Nullable
    Integer bindPort;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A further name under which HTTP is served, such as a proxy's.")
    List<String> allowedHosts = new ArrayList<>();

    /** How a local cluster's processes end with their parent, however that dies. */
    @Option(names = "--until-stdin-closes", hidden = true)
    boolean untilStdinCloses;

    /** Call first. Until the result is closed, Ctrl-C and SIGTERM only ask the role to stop. */
    InterruptHandler begin() {
        if (host.equals("0.0.0.0") || host.equals("::")) {
            throw new BadInputException(
                    "--host is the address that others call. To listen on all addresses, add --bind " + host);
        }
        Thread.setDefaultUncaughtExceptionHandler(ServerOptions::haltOnFault);
        if (untilStdinCloses) {
            DaemonThreads.start("throng-lifeline", ServerOptions::haltWhenStdinCloses);
        }
        return new InterruptHandler(STOP_PATIENCE);
    }

    /** A process that has lost a thread may look healthy and do nothing. The cluster knows how to go on without one that has ended. */
    private static void haltOnFault(Thread thread, Throwable fault) {
        try {
            LoggerFactory.getLogger(ServerOptions.class)
                    .error("Ending, since the thread " + thread.getName() + " has failed", fault);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private static void haltWhenStdinCloses() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException broken) {
            // The same as closed.
        }
        Runtime.getRuntime().halt(0);
    }

    /** Returns when the role is asked to stop, and throws if the cluster refuses it. */
    static void serve(InterruptHandler interruption, Supplier<Optional<String>> refusal) {
        while (!interruption.await(Duration.ofMillis(200))) {
            refusal.get().ifPresent(reason -> {
                throw new CommandFailure(reason);
            });
        }
    }

    String bindHost() {
        return new Endpoint(bind != null ? bind : host, 0).host();
    }

    int bindPort(int port) {
        if (bindPort != null && (port == 0 || bindPort == 0)) {
            throw new BadInputException(
                    "--bind-port needs a port of its own, and a --port by which the others reach it");
        }
        return bindPort != null ? new Endpoint(host, bindPort).port() : port;
    }

    WebSettings web(int port) {
        List<String> hosts = new ArrayList<>(List.of(new Endpoint(host, port).host()));
        hosts.addAll(allowedHosts);
        return new WebSettings(new Endpoint(bindHost(), port), hosts);
    }

    MemberSettings member(MemberRole role, int port, List<String> join, int threads, @Nullable Path tls) {
        return new MemberSettings(
                role,
                new Endpoint(host, port),
                new Endpoint(bindHost(), bindPort(port)),
                join.stream().map(Endpoint::parse).toList(),
                threads,
                tls,
                Version.CURRENT);
    }
}
