package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.cluster.Namespaces.Machine;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.Json;

/** Five machines: Kafka with the user, two coordinators and two nodes. One run lives through four partitions. */
@Tag("long")
class PartitionTest {
    private static final String TOKEN = "only-for-this-test";

    private Machine user;
    private List<Machine> coordinators;

    @Test
    void partitionsLeaveTheRunAsItWouldHaveBeen(@TempDir Path folder) throws IOException {
        Rig.require("curl");
        try (Namespaces network = new Namespaces();
                Processes processes = new Processes(folder)) {
            user = network.add();
            coordinators = List.of(network.add(), network.add());
            List<Machine> nodes = List.of(network.add(), network.add());
            Process run = start(processes, nodes, folder);
            pace(1);
            Rig.await(
                    "a checkpoint",
                    () -> run().filter(now -> now.log().checkpoints() > 0).isPresent());
            pace(0.2);

            Machine leader = coordinators.get(0);
            Machine standby = coordinators.get(1);
            endure(network, "a node from all", List.of(nodes.get(0)), List.of(user, leader, standby, nodes.get(1)));
            endure(network, "node from node", List.of(nodes.get(0)), List.of(nodes.get(1)));
            endure(
                    network,
                    "two halves that both reach Kafka",
                    List.of(leader, nodes.get(0)),
                    List.of(standby, nodes.get(1)));
            Machine present = leader().orElseThrow();
            Machine other = present.equals(leader) ? standby : leader;
            endure(network, "the leader from all", List.of(present), List.of(user, other, nodes.get(0), nodes.get(1)));

            pace(0);
            processes.awaitEnd(run).succeeded();
            assertThat(Rig.summary(folder.resolve("out")).recoveries()).isGreaterThanOrEqualTo(4);
        }
        new Undisturbed(Rig.HALL, folder.resolve("local")).assertSame(folder.resolve("out"));
    }

    @Test
    void aCoordinatorSaysWhenItHandsOtherMachinesALoopbackAddress(@TempDir Path folder) throws IOException {
        Rig.require("curl");
        try (Namespaces network = new Namespaces();
                Processes processes = new Processes(folder)) {
            user = network.add();
            processes.environment.put("THRONG_TOKEN", TOKEN);
            processes.startUnder(user.enter(), "broker", "--until-stdin-closes", "--data=" + folder.resolve("kafka"));
            startRole(processes, user, "coordinator");
            startRole(processes, network.add(), "node", "--join=" + user.address() + ":25520");
            Rig.await(
                    "the node to be named",
                    () -> ask(user, "cluster", ClusterStatus.class)
                            .filter(now -> now.problems().toString().contains("cannot reach Kafka"))
                            .isPresent());
            ClusterStatus status = ask(user, "cluster", ClusterStatus.class).orElseThrow();
            assertThat(status.readyNodes()).isZero();
            assertThat(status.problems()).anyMatch(problem -> problem.contains("127.0.0.1, a loopback address"));
        }
    }

    private Process start(Processes processes, List<Machine> nodes, Path folder) {
        processes.environment.put("THRONG_TOKEN", TOKEN);
        String join = "--join=" + coordinators.get(0).address() + ":25520,"
                + coordinators.get(1).address() + ":25520";
        startRole(processes, user, "broker", "--data=" + folder.resolve("kafka"));
        coordinators.forEach(
                each -> startRole(processes, each, "coordinator", join, "--kafka=" + user.address() + ":9092"));
        nodes.forEach(each -> startRole(processes, each, "node", join, "--threads=1"));
        awaitWholeCluster();
        return processes.startUnder(
                user.enter(),
                "run",
                Rig.HALL,
                "--out=" + folder.resolve("out"),
                "--cluster=" + urlOf(coordinators.get(0)) + "," + urlOf(coordinators.get(1)));
    }

    private static void startRole(Processes processes, Machine machine, String... command) {
        processes.startUnder(
                machine.enter(),
                Stream.concat(Stream.of(command), Stream.of("--until-stdin-closes", "--host=" + machine.address()))
                        .toArray());
    }

    /** The run must go on while the partition lasts, and the cluster must be whole again after it. */
    private void endure(Namespaces network, String what, List<Machine> one, List<Machine> other) {
        RunStatus before = run().orElseThrow();
        long start = System.nanoTime();
        network.split(one, other);
        Rig.await(
                "ticks despite cutting " + what,
                () -> run().filter(now -> now.tick() > before.tick() + 20
                                && now.log().recoveries().size()
                                        > before.log().recoveries().size())
                        .isPresent());
        System.out.printf("New ticks %.1f s after cutting %s%n", (System.nanoTime() - start) / 1e9, what);
        InterruptHandler.sleep(Duration.ofSeconds(8));
        network.heal();
        awaitWholeCluster();
        Rig.await(
                "the run on both nodes",
                () -> run().filter(now -> now.performance().regions().stream()
                                        .map(region -> region.node())
                                        .distinct()
                                        .count()
                                == 2)
                        .isPresent());
    }

    private void awaitWholeCluster() {
        Rig.await(
                "a whole cluster",
                () -> coordinators.stream()
                        .allMatch(each -> ask(each, "cluster", ClusterStatus.class)
                                .filter(now -> now.members().size() == 4
                                        && now.readyNodes() == 2
                                        && now.problems().isEmpty()
                                        && (now.kafkaAnswers() || !now.leading()))
                                .isPresent()));
    }

    /** The coordinator that has the run in its queue. */
    private Optional<Machine> leader() {
        return coordinators.stream().filter(each -> runAt(each).isPresent()).findFirst();
    }

    private Optional<RunStatus> run() {
        return coordinators.stream().flatMap(each -> runAt(each).stream()).findFirst();
    }

    private Optional<RunStatus> runAt(Machine coordinator) {
        return ask(coordinator, "runs", RunStatus[].class).stream()
                .flatMap(Stream::of)
                .filter(run -> run.status().word().equals("running"))
                .findFirst();
    }

    private void pace(double factor) {
        Rig.await(
                "the pace to be set",
                () -> leader().flatMap(leader -> runAt(leader)
                                .flatMap(run -> ask(
                                        leader,
                                        "runs/" + run.id() + "/commands",
                                        Object.class,
                                        "-d",
                                        "{\"command\": \"pace\", \"factor\": " + factor + "}")))
                        .isPresent());
    }

    private <T> Optional<T> ask(Machine coordinator, String path, Class<T> type, String... more) {
        Stream<String> options = Stream.of(
                "curl",
                "-sf",
                "-m",
                "3",
                "--noproxy",
                "*",
                "-H",
                "Authorization: Bearer " + TOKEN,
                urlOf(coordinator) + "/api/" + path);
        Rig.Outcome answer =
                user.run("", Stream.concat(options, Stream.of(more)).toArray());
        return answer.exitCode() == 0 ? Optional.of(Json.read(answer.out(), type)) : Optional.empty();
    }

    private static String urlOf(Machine coordinator) {
        return "http://" + coordinator.address() + ":8080";
    }
}
