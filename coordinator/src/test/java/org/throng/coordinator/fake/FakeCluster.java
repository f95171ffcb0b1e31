package org.throng.coordinator.fake;

import static org.throng.coordinator.fake.FakeNetwork.MILLI;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.throng.coordinator.journal.AsyncLogWriter;
import org.throng.coordinator.journal.RunStartingPoint;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.lockstep.LogAvailability;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.world.World;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.LogException;
import org.throng.scenario.Scenario;

/** The real state machines and the real log format on a {@link FakeNetwork}, and the things that can befall them. */
public final class FakeCluster implements AutoCloseable {
    private static final long SECOND = 1000 * MILLI;
    private static final long DEADLINE_NANOS = 4 * 3600 * SECOND;

    final FakeNetwork network;
    final World world;
    final FakeLog log;
    private final RunSettings settings;
    /** The members, as the coordinator knows them: a dead node stays until that is noticed. */
    private final List<FakeNode> nodes = new ArrayList<>();

    private RunWriter writer;
    private FakeNetwork.FakeProcess coordinator;
    private Lockstep lockstep;
    private AsyncLogWriter logWriter;
    private long diskFullUntil;
    private boolean takingOver;
    private long logThreadFreeAt;

    public FakeCluster(Scenario scenario, int nodeCount, int regions, double loss, Random random) {
        network = new FakeNetwork(random, loss);
        world = scenario.world();
        log = new FakeLog(network);
        settings = new RunSettings("fake", regions, true, new RunSettings.Cluster("fake", "fake:9092", "fake."));
        writer = RunWriter.create(log, settings.runId(), world.spec());
        startCoordinator(RunStartingPoint.FRESH);
        for (int node = 0; node < nodeCount; node++) {
            addNode();
        }
    }

    private void startCoordinator(RunStartingPoint start) {
        FakeNetwork.FakeProcess process = network.start("coordinator");
        logWriter = new AsyncLogWriter(writer, job -> {
            logThreadFreeAt = Math.max(logThreadFreeAt, network.now + log.delay());
            process.after(logThreadFreeAt - network.now, job);
        });
        Lockstep machine = new Lockstep(settings, world, start, logWriter, process.messaging, () -> network.now);
        process.reader = machine::receive;
        process.poll(() -> {
            machine.heed(
                    network.now < diskFullUntil
                            ? LogAvailability.FULL
                            : network.now < log.awayUntil ? LogAvailability.AWAY : LogAvailability.FINE);
            machine.poll();
            // As the queue does.
            if (machine.result().isPresent() && logWriter.failure().isPresent()) {
                replaceCoordinator();
            }
        });
        coordinator = process;
        lockstep = machine;
        offer();
    }

    private void offer() {
        lockstep.offer(nodes.stream().map(node -> node.worker).toList());
    }

    public RunAddress log() {
        return log;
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

    /** It stays a member, so only the run's own deadline notices at first. */
    public void wedgeNode() {
        FakeNode node = anyNode();
        node.process.dead = true;
        network.after(130 * SECOND + network.delay(10 * SECOND), () -> putOut(node));
    }

    public void exhaustNode() {
        anyNode().breaks = true;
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
        takeOver(false);
    }

    /** Of a run that is over. */
    public void resume() {
        takeOver(true);
    }

    private void takeOver(boolean anew) {
        if (takingOver) {
            return;
        }
        coordinator.dead = true;
        String gone = coordinator.name;
        nodes.forEach(node -> node.process.after(network.delay(3 * SECOND), () -> node.host.lose(gone)));
        try {
            writer = RunWriter.takeOver(log);
            startCoordinator(RunStartingPoint.rewinding(writer));
            if (anew) {
                lockstep.tell(ControlCommand.submit(Map.of()));
            }
            lockstep.noteRecovery("The coordinator was replaced");
        } catch (LogException e) {
            takingOver = true;
            network.after(2 * SECOND, () -> {
                takingOver = false;
                takeOver(anew);
            });
        }
    }

    public void takeLogAway(int seconds) {
        log.awayUntil = network.now + seconds * SECOND;
    }

    /** Of the broker's machine, and by chance of the others. */
    public void cutPower() {
        log.cutPower();
        takeLogAway(network.random.nextInt(5));
        for (int node = network.random.nextInt(2) * nodes.size(); node > 0; node--) {
            killNode();
        }
        if (network.random.nextBoolean()) {
            replaceCoordinator();
        }
    }

    /** Seen in time, so that the run is paused. */
    public void nearlyFillDisk(int seconds) {
        diskFullUntil = network.now + seconds * SECOND;
    }

    /** Unseen, so that writes fail. */
    public void fillDisk(int seconds) {
        log.refusesUntil = network.now + seconds * SECOND;
    }

    public void failOneOperation() {
        log.operationsUntilFailure = network.random.nextInt(1 << network.random.nextInt(9));
    }

    /** Whether it has a result that stands. */
    public boolean isOver() {
        return lockstep.result().isPresent() && logWriter.failure().isEmpty();
    }

    public double seconds() {
        return (double) network.now / SECOND;
    }

    public void tell(ControlCommand command) {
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
        while (status().tick() < tick && !isOver()) {
            runFor(0.01);
        }
    }

    public RunSummary finish() {
        runUntil(this::isOver);
        log.operationsUntilFailure = -1;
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
