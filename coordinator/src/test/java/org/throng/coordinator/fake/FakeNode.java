package org.throng.coordinator.fake;

import static org.throng.coordinator.fake.FakeNetwork.MILLI;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.throng.coordinator.balance.WorkerNode;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.world.World;
import org.throng.node.host.NodeEnvironment;
import org.throng.node.host.RegionHost;
import org.throng.node.region.LogPartStore;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.RegionCommand;
import org.throng.proto.RunSetup;
import org.throng.proto.WorldSpec;
import org.throng.recording.LogPartWriter;
import org.throng.recording.RunAddress;

/** A real {@link RegionHost} whose regions finish in any order, at costs that are made up. */
final class FakeNode implements RegionExecutor, NodeEnvironment {
    final FakeNetwork.FakeProcess process;
    final WorkerNode worker;
    final RegionHost host;
    boolean breaks;
    private final FakeCluster cluster;
    private final FakeNetwork network;
    private final Map<RegionId, RegionMachine> machines = new HashMap<>();
    private long cpuNanos;
    private long nextCost;

    FakeNode(FakeCluster cluster) {
        this.cluster = cluster;
        network = cluster.network;
        process = network.start("node");
        worker = new WorkerNode(process.name, 1 + network.random.nextInt(3));
        host = new RegionHost(process.name, process.messaging, this, this);
        process.reader = host::receive;
        process.poll(host::poll);
    }

    @Override
    public void add(RegionId region, RegionMachine machine) {
        machines.put(region, machine);
    }

    @Override
    public void tell(RegionId region, RegionCommand.Builder command) {
        RegionMachine machine = machines.get(region);
        process.after(network.delay(5 * MILLI), () -> {
            // A hot spot that wanders, so that there is always something to balance.
            nextCost = (region.leaf() + network.now / (3000 * MILLI)) % 3 == 0 ? 10 * MILLI : MILLI;
            RegionReplyToHost reply =
                    breaks ? new RegionReplyToHost.Broken(new OutOfMemoryError()) : machine.obey(command.build());
            breaks = false;
            process.after(0, () -> host.receive(region, reply));
        });
    }

    @Override
    public void close(RegionId region) {
        machines.remove(region);
    }

    @Override
    public World world(WorldSpec spec) {
        // Building it again from what was sent is slow, so only some nodes do.
        return network.random.nextInt(32) == 0 || !spec.equals(cluster.world.spec())
                ? WorldFactory.of(spec)
                : cluster.world;
    }

    @Override
    public LogPartStore parts(String run, RunSetup setup) {
        RunAddress log = cluster.log.forNode();
        return LogPartStore.into(log, LogPartWriter.open(log), () -> {});
    }

    @Override
    public void inBackground(Supplier<Runnable> job) {
        process.after(network.delay(50 * MILLI), () -> process.after(network.delay(50 * MILLI), job.get()));
    }

    @Override
    public long nanos() {
        return network.now;
    }

    @Override
    public long cpuNanos() {
        cpuNanos += nextCost;
        return cpuNanos;
    }
}
