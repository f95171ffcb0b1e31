package org.throng.coordinator.fake;

import static org.throng.coordinator.fake.FakeNetwork.MILLI;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.throng.coordinator.journal.Journal;
import org.throng.coordinator.journal.Start;
import org.throng.coordinator.lockstep.Command;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.Summary;
import org.throng.engine.world.World;
import org.throng.node.region.Parts;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.scenario.Scenario;

/** The real state machines and a real log file on a {@link FakeNetwork}, and the things that can befall them. */
public final class FakeCluster implements AutoCloseable {
    private static final long SECOND = 1000 * MILLI;
    private static final long DEADLINE_NANOS = 4 * 3600 * SECOND;

    final FakeNetwork network;
    final World world;
    private final RunAddress log;
    private final RunSettings settings;
    /** The members, as the coordinator knows them: a dead node stays until that is noticed. */
    private final List<FakeNode> nodes = new ArrayList<>();

    private RunWriter writer;
    private FakeNetwork.FakeProcess coordinator;
    private Lockstep lockstep;
    private long logAwayUntil;
    private long scribeFreeAt;

    public FakeCluster(Scenario scenario, int nodeCount, int regions, double loss, Random random, Path file) {
        network = new FakeNetwork(random, loss);
        world = scenario.world();
        log = new RunAddress.InFile(file);
        settings = new RunSettings("fake", regions, true, "fake:9092");
        writer = RunWriter.create(log, settings.runId(), world.spec());
        startCoordinator(Start.fresh(scenario.start()));
        for (int node = 0; node < nodeCount; node++) {
            addNode();
        }
    }

    private void startCoordinator(Start start) {
        FakeNetwork.FakeProcess process = network.start("coordinator");
        Journal journal = new Journal(writer, job -> {
            scribeFreeAt = Math.max(scribeFreeAt, network.now + logDelay());
            process.after(scribeFreeAt - network.now, job);
        });
        Lockstep machine = new Lockstep(settings, world, start, journal, process.links, () -> network.now);
        process.reader = machine::receive;
        process.poll(machine::poll);
        coordinator = process;
        lockstep = machine;
        offer();
    }

    private void offer() {
        lockstep.offer(nodes.stream().map(node -> node.worker).toList());
    }

    Parts parts() {
        return Parts.into(writer.parts());
    }

    long logDelay() {
        return Math.max(0, logAwayUntil - network.now) + network.delay(20 * MILLI);
    }

    public void addNode() {
        nodes.add(new FakeNode(this));
        offer();
    }

    /** It hands over, and then goes. */
    public void retireNode() {
        FakeNode node = anyNode();
        nodes.remove(node);
        offer();
        goWhenFree(node);
    }

    private void goWhenFree(FakeNode node) {
        if (node.process.dead) {
            putOut(node);
        } else if (lockstep.dependsOn(node.process.name)) {
            network.after(100 * MILLI, () -> goWhenFree(node));
        } else {
            node.process.dead = true;
            putOut(node);
        }
    }

    public void killNode() {
        FakeNode node = anyNode();
        node.process.dead = true;
        network.after(network.delay(5 * SECOND), () -> putOut(node));
    }

    /** It is put out while frozen, and on waking carries on as if nothing had happened. */
    public void freezeNode() {
        FakeNode node = anyNode();
        node.process.frozenUntil = network.now + 3 * SECOND + network.delay(5 * SECOND);
        network.after(network.delay(3 * SECOND), () -> putOut(node));
    }

    /** For a while, and unnoticed. */
    public void cutNodeOff() {
        anyNode().process.cutOffUntil = network.now + network.delay(4 * SECOND);
    }

    private FakeNode anyNode() {
        if (nodes.isEmpty()) {
            addNode();
        }
        return nodes.get(network.random.nextInt(nodes.size()));
    }

    /** No member forgets its links, so the state machines alone must ignore what a ghost still sends. */
    private void putOut(FakeNode node) {
        nodes.remove(node);
        offer();
        lockstep.lose(node.process.name);
        network.after(2 * SECOND, () -> {
            if (nodes.isEmpty()) {
                addNode();
            }
        });
    }

    /** With it goes all that it has not yet written. */
    public void replaceCoordinator() {
        coordinator.dead = true;
        String gone = coordinator.name;
        nodes.forEach(node -> node.process.after(network.delay(3 * SECOND), () -> node.host.lose(gone)));
        writer.close();
        writer = RunWriter.takeOver(log);
        startCoordinator(Journal.rewind(writer, world));
        lockstep.noteRecovery("The coordinator was replaced");
    }

    public void takeLogAway(int seconds) {
        logAwayUntil = network.now + seconds * SECOND;
    }

    public void tell(Command command) {
        if (!lockstep.isEnding()) {
            lockstep.tell(command);
        }
    }

    public RunStatus status() {
        return lockstep.status();
    }

    public int droppedPackets() {
        return network.dropped;
    }

    public void runFor(double seconds) {
        long until = network.now + (long) (seconds * SECOND);
        runUntil(() -> network.now >= until);
    }

    /** Or until the run is over. */
    public void runToTick(int tick) {
        while (status().tick() < tick && lockstep.result().isEmpty()) {
            runFor(0.01);
        }
    }

    public Summary finish() {
        runUntil(() -> lockstep.result().isPresent());
        return lockstep.result().orElseThrow();
    }

    private void runUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            network.runNext();
            if (network.now > DEADLINE_NANOS) {
                throw new AssertionError("the run hangs, awaiting " + lockstep.awaited() + ": " + status());
            }
        }
    }

    @Override
    public void close() {
        writer.close();
    }
}
