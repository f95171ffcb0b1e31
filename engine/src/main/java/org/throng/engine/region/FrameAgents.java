package org.throng.engine.region;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.throng.engine.activity.evacuation.AssistedEvacuation;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.RowList;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.proto.Activity;
import org.throng.proto.AgentBlock;
import org.throng.proto.FrameColumn;
import org.throng.proto.MindView;

/** What a frame shows of some agents, in no particular order. The arrays are copies, all of one length. */
@SuppressWarnings("ArrayRecordComponent") // Columns are handed on, never compared.
public record FrameAgents(
        int[] id,
        float[] x,
        float[] y,
        float[] headingX,
        float[] headingY,
        int[] level,
        int[] population,
        int[] personType,
        int[] activity,
        int[] goal,
        Map<Integer, int[]> extras,
        List<MindView> minds) {

    private static final float PASSENGER_AHEAD_METRES = 0.15f;

    /** Of agents at rest in blocks, as at tick 0. */
    public static FrameAgents of(World world, List<AgentBlock> blocks) {
        return of(world, AgentBlockCodec.unpack(blocks, world.columns()), new RowList(), List.of());
    }

    static FrameAgents of(World world, Agents agents, RowList rows, List<MindView> minds) {
        int bodies = rows.listPresent(agents).count();
        int[] assistants = AssistedEvacuation.rowsWithPassengers(agents);
        Arrays.stream(assistants).forEach(rows::add);
        int[] population = rows.pick(agents.kind);
        int[] personType = new int[population.length];
        for (int k = 0; k < population.length; k++) {
            AgentKind kind = world.kind(population[k]);
            population[k] = kind.populationIndex();
            personType[k] = kind.person().getTypeValue();
        }
        FrameAgents poses = new FrameAgents(
                rows.pick(agents.id),
                rows.pick(agents.x),
                rows.pick(agents.y),
                rows.pick(agents.headingX),
                rows.pick(agents.headingY),
                rows.pick(agents.level),
                population,
                personType,
                rows.pick(agents.activity),
                rows.pick(agents.goal),
                extras(agents, rows),
                minds);
        for (int k = 0; k < assistants.length; k++) {
            poses.showPassenger(bodies + k, world, agents, assistants[k]);
        }
        return poses;
    }

    /** Turns a copy of an assistant into the person whom it moves, just ahead of it. */
    private void showPassenger(int at, World world, Agents agents, int assistant) {
        id[at] = agents.ints(AssistedEvacuation.PASSENGER)[assistant];
        population[at] = world.populationOf(id[at]);
        personType[at] =
                world.kind(world.kindOf(population[at], id[at])).person().getTypeValue();
        activity[at] = activity[at] == Activity.WALKING.number() ? Activity.RIDING.number() : activity[at];
        x[at] += PASSENGER_AHEAD_METRES * headingX[at];
        y[at] += PASSENGER_AHEAD_METRES * headingY[at];
        int[] exposure = extras.get(FrameColumn.Kind.SMOKE_EXPOSURE_VALUE);
        if (exposure != null) {
            exposure[at] += Math.round(1000 * agents.floats(AssistedEvacuation.FURTHER_EXPOSURE)[assistant]);
        }
    }

    private static Map<Integer, int[]> extras(Agents agents, RowList rows) {
        Map<Integer, int[]> extras = new TreeMap<>();
        for (AgentColumn column : agents.extras()) {
            if (column.recordedAs() != null) {
                extras.put(
                        column.recordedAs().getColumn(),
                        column.type() == AgentColumn.Type.INT
                                ? rows.pick(agents.ints(column))
                                : thousandths(rows.pick(agents.floats(column))));
            }
        }
        return extras;
    }

    private static int[] thousandths(float[] values) {
        int[] rounded = new int[values.length];
        Arrays.setAll(rounded, k -> (int) Math.round(values[k] * 1000.0));
        return rounded;
    }

    /** All columns but ids, positions and headings, by the numbers that they have in a frame. */
    public Map<Integer, int[]> attributes() {
        Map<Integer, int[]> attributes = new TreeMap<>(extras);
        attributes.put(FrameColumn.Kind.LEVEL_VALUE, level);
        attributes.put(FrameColumn.Kind.POPULATION_VALUE, population);
        attributes.put(FrameColumn.Kind.PERSON_TYPE_VALUE, personType);
        attributes.put(FrameColumn.Kind.ACTIVITY_VALUE, activity);
        attributes.put(FrameColumn.Kind.GOAL_VALUE, goal);
        return attributes;
    }

    public int count() {
        return id.length;
    }
}
