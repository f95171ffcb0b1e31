package org.throng.cli.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.throng.cli.rig.Rig;

/**
 * Machines as network namespaces on a bridge, which is in a namespace too, so that the real machine's network is never
 * touched. Each lasts as long as a process that ends with this one.
 */
final class Namespaces implements AutoCloseable {
    /** One namespace. */
    record Machine(Process holder, String address) {
        List<String> enter() {
            return List.of("nsenter", "--net=/proc/" + holder.pid() + "/ns/net");
        }

        Rig.Outcome run(String input, Object... command) {
            return Rig.program(
                    input, Stream.concat(enter().stream(), Stream.of(command)).toArray());
        }
    }

    private final Path ip = Rig.require("ip");
    private final Path nft = Rig.require("nft");
    private final List<Machine> machines = new ArrayList<>();
    private final Machine hub;

    Namespaces() throws IOException {
        Assumptions.assumeTrue(
                Rig.program("", "unshare", "--net", "true").exitCode() == 0, "making namespaces needs root");
        hub = create("none");
        hub.run("link add name hub type bridge\nlink set hub up\n", ip, "-batch", "-")
                .succeeded();
    }

    private Machine create(String address) throws IOException {
        Process holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo; exec cat").start();
        Machine machine = new Machine(holder, address);
        machines.add(machine);
        if (holder.getInputStream().read() < 0
                || Files.readSymbolicLink(Path.of("/proc/" + holder.pid() + "/ns/net"))
                        .equals(Files.readSymbolicLink(Path.of("/proc/self/ns/net")))) {
            throw new IOException("unshare has made no namespace");
        }
        return machine;
    }

    Machine add() throws IOException {
        String port = "port" + machines.size();
        Machine machine = create("192.0.2." + machines.size());
        hub.run(
                        "link add name " + port + " type veth peer name eth0 netns "
                                + machine.holder().pid() + "\nlink set " + port + " master hub up\n",
                        ip,
                        "-batch",
                        "-")
                .succeeded();
        machine.run(
                        "address add " + machine.address() + "/24 dev eth0\nlink set eth0 up\nlink set lo up\n",
                        ip,
                        "-batch",
                        "-")
                .succeeded();
        return machine;
    }

    /** Silently drops every packet between the two sides. */
    void split(List<Machine> one, List<Machine> other) {
        String addresses = other.stream().map(Machine::address).collect(Collectors.joining(", "));
        String rules = String.format("""
                table ip split {
                  chain in { type filter hook input priority 0; ip saddr { %1$s } drop; }
                  chain out { type filter hook output priority 0; ip daddr { %1$s } drop; }
                }
                """, addresses);
        one.forEach(machine -> machine.run(rules, nft, "-f", "-").succeeded());
    }

    void heal() {
        machines.forEach(machine -> machine.run("", nft, "flush", "ruleset").succeeded());
    }

    @Override
    public void close() {
        machines.forEach(machine -> machine.holder().destroyForcibly());
    }
}
