package org.throng.node.host;

import java.util.function.Supplier;
import org.throng.engine.activity.sources.InitialPlacement;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.world.World;
import org.throng.node.region.LogPartStore;
import org.throng.proto.RunSetup;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;

/** What a node gets from the process in which it runs. */
public interface NodeEnvironment {
    /** Asked once for each run, in the background. */
    default World world(WorldSpec spec) {
        return WorldFactory.of(spec);
    }

    /** Asked in the background. */
    default Snapshot place(World world) {
        return InitialPlacement.start(world);
    }

    /** Asked again after each recovery, since a writer that has failed once stays failed. */
    LogPartStore parts(String run, RunSetup setup);

    /** Runs a long job beside the node's other work, and then what the job returns, as an input of the node. */
    void inBackground(Supplier<Runnable> job);

    /** A clock that never goes back. */
    long nanos();

    /** The processor time of the calling thread. Safe for several threads. */
    long cpuNanos();
}
