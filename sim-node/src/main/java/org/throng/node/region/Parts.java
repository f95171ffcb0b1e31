package org.throng.node.region;

import java.util.concurrent.CompletableFuture;
import org.throng.engine.region.Poses;
import org.throng.proto.AgentBlock;
import org.throng.proto.FrameColumn.Kind;
import org.throng.recording.PartWriter;
import org.throng.recording.frames.AgentColumns;

/** Where regions write. Each future gives the part's offset once it is stored. Safe for several threads. */
public interface Parts {
    /** For a run with no log. */
    Parts NOWHERE = new Parts() {
        @Override
        public CompletableFuture<Long> frame(int tick, Poses poses) {
            throw new IllegalStateException("this run has no log");
        }

        @Override
        public CompletableFuture<Long> checkpoint(int tick, AgentBlock agents) {
            throw new IllegalStateException("this run has no log");
        }
    };

    CompletableFuture<Long> frame(int tick, Poses poses);

    CompletableFuture<Long> checkpoint(int tick, AgentBlock agents);

    static Parts into(PartWriter writer) {
        return new Parts() {
            @Override
            public CompletableFuture<Long> frame(int tick, Poses poses) {
                return writer.writeFramePart(tick, columnsOf(poses));
            }

            @Override
            public CompletableFuture<Long> checkpoint(int tick, AgentBlock agents) {
                return writer.writeCheckpointPart(tick, agents);
            }
        };
    }

    static AgentColumns columnsOf(Poses poses) {
        AgentColumns columns = new AgentColumns(
                        poses.count(), poses.id(), poses.x(), poses.y(), poses.headingX(), poses.headingY())
                .with(Kind.LEVEL, poses.level())
                .with(Kind.POPULATION, poses.population())
                .with(Kind.PERSON_TYPE, poses.personType())
                .with(Kind.ACTIVITY, poses.activity())
                .with(Kind.GOAL, poses.goal());
        poses.extras().forEach(columns::with);
        return columns.withMinds(poses.minds());
    }
}
