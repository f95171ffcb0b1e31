package org.throng.node.host;

import org.throng.engine.region.Worlds;
import org.throng.engine.world.World;
import org.throng.node.region.Parts;
import org.throng.proto.WorldSpec;

/** What a node gets from the process in which it runs. */
public interface Workplace {
    /** Asked once for each run. */
    default World world(WorldSpec spec) {
        return Worlds.of(spec);
    }

    /**
     * Asked in every term. The same run may be given the same answer until {@link #release}.
     *
     * @param kafka where the coordinator reaches the log
     */
    Parts parts(String run, String kafka);

    /** The run is over for this node. */
    default void release() {}

    /** A clock that never goes back. */
    long nanos();

    /** The processor time of the calling thread. Safe for several threads. */
    long cpuNanos();
}
