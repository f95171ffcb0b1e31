package org.throng.coordinator.fake;

import static org.throng.coordinator.fake.FakeNetwork.MILLI;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.throng.coordinator.balance.Worker;
import org.throng.engine.region.Poses;
import org.throng.engine.region.Worlds;
import org.throng.engine.world.World;
import org.throng.node.host.Host;
import org.throng.node.host.Workplace;
import org.throng.node.region.Parts;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionOrder;
import org.throng.node.region.RegionReply;
import org.throng.node.region.Regions;
import org.throng.proto.AgentBlock;
import org.throng.proto.WorldSpec;

/** A real {@link Host} whose regions finish in any order, at costs that are made up. */
final class FakeNode implements Regions, Workplace {
    final FakeNetwork.FakeProcess process;
    final Worker worker;
    final Host host;
    private final FakeCluster cluster;
    private final FakeNetwork network;
    private final Map<RegionId, RegionMachine> machines = new HashMap<>();
    private long cpuNanos;
    private long nextCost;

    FakeNode(FakeCluster cluster) {
        this.cluster = cluster;
        network = cluster.network;
        process = network.start("node");
        worker = new Worker(process.name, 1 + network.random.nextInt(3));
        host = new Host(process.name, process.links, this, this);
        process.reader = host::receive;
        process.poll(host::poll);
    }

    @Override
    public void tell(RegionId region, RegionOrder order) {
        RegionMachine machine = machines.computeIfAbsent(region, id -> new RegionMachine());
        process.after(network.delay(5 * MILLI), () -> {
            // A hot spot that wanders, so that there is always something to balance.
            nextCost = (region.leaf() + network.now / (3000 * MILLI)) % 3 == 0 ? 10 * MILLI : MILLI;
            RegionReply reply = machine.obey(order);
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
        return network.random.nextInt(8) == 0 || !spec.equals(cluster.world.spec()) ? Worlds.of(spec) : cluster.world;
    }

    @Override
    public Parts parts(String run, String kafka) {
        Parts stored = cluster.parts();
        return new Parts() {
            @Override
            public CompletableFuture<Long> frame(int tick, Poses poses) {
                return confirmLater(stored.frame(tick, poses));
            }

            @Override
            public CompletableFuture<Long> checkpoint(int tick, AgentBlock agents) {
                return confirmLater(stored.checkpoint(tick, agents));
            }
        };
    }

    private CompletableFuture<Long> confirmLater(CompletableFuture<Long> offset) {
        CompletableFuture<Boolean> confirmed = new CompletableFuture<>();
        network.after(cluster.logDelay(), () -> confirmed.complete(true));
        return confirmed.thenCompose(done -> offset);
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
