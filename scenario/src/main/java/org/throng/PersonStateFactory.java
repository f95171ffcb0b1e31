package org.throng;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.throng.engine.activity.evacuation.AssistedEvacuation;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.proto.Activity;
import org.throng.proto.FrameColumn;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.WorldSpec;

/** Describes everybody in a run for the public API. */
final class PersonStateFactory {
    private PersonStateFactory() {}

    /** In order of id. */
    static List<PersonState> of(World world, SingleRegionRun run) {
        WorldSpec spec = world.spec();
        FrameAgents poses = run.poses();
        Agents agents = AgentBlockCodec.unpack(run.save().getAgentsList(), world.columns());
        Map<Integer, Integer> rowOfId = new HashMap<>();
        for (int row = 0; row < agents.size(); row++) {
            rowOfId.put(agents.id[row], row);
        }
        // Somebody who is being moved has no row, and goes as fast as their assistant.
        for (int row : AssistedEvacuation.rowsWithPassengers(agents)) {
            rowOfId.put(agents.ints(AssistedEvacuation.PASSENGER)[row], row);
        }
        int[] millimetresUp = poses.extras().getOrDefault(FrameColumn.Kind.Z_MILLIMETRES_VALUE, new int[poses.count()]);
        return IntStream.range(0, poses.count())
                .mapToObj(k -> {
                    int row = Objects.requireNonNull(rowOfId.get(poses.id()[k]));
                    return new PersonState(
                            poses.id()[k],
                            spec.getPopulations(poses.population()[k]).getName(),
                            spec.getLevels(poses.level()[k]).getName(),
                            spec.getOriginX() + poses.x()[k],
                            spec.getOriginY() + poses.y()[k],
                            LevelHeightsAndStoreys.heightAt(
                                            spec, run.board(), poses.level()[k], poses.x()[k], poses.y()[k])
                                    + millimetresUp[k] / 1000.0,
                            agents.velocityX[row],
                            agents.velocityY[row],
                            Activity.of(poses.activity()[k]).label());
                })
                .sorted(Comparator.comparingInt(PersonState::id))
                .toList();
    }
}
