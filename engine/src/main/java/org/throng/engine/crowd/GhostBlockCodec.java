package org.throng.engine.crowd;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.throng.proto.AgentBlock;

/**
 * Packs only what others can perceive of agents, and back. Neighbours often share their level, goal or size, so a column
 * with one value for all holds it once.
 */
public final class GhostBlockCodec {
    private GhostBlockCodec() {}

    /** There must be a row. */
    public static AgentBlock pack(Agents agents, RowList rows) {
        int columns = agents.perceivedFloats + agents.perceivedInts;
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * rows.count * columns).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer();
        IntBuffer ints = bytes.asIntBuffer();
        int uniform = 0;
        int end = 0;
        for (int column = 0; column < columns; column++) {
            int start = end;
            if (column < agents.perceivedFloats) {
                floats.put(start / Integer.BYTES, rows.pick(agents.floats.get(column)));
            } else {
                ints.put(start / Integer.BYTES, rows.pick(agents.ints.get(column - agents.perceivedFloats)));
            }
            end += Integer.BYTES * rows.count;
            int second = start + Integer.BYTES;
            if (Arrays.equals(bytes.array(), start, end - Integer.BYTES, bytes.array(), second, end)) {
                uniform |= 1 << column;
                end = second;
            }
        }
        return AgentBlock.newBuilder()
                .addAllExtras(agents.extras().stream()
                        .filter(AgentColumn::isPerceived)
                        .map(column -> FeatureColumnCodec.pack(agents, column, rows))
                        .toList())
                .setCount(rows.count)
                .setUniformColumns(uniform)
                .setColumns(UnsafeByteOperations.unsafeWrap(bytes.limit(end)))
                .build();
    }

    /** Appends the block's agents as ghosts. There must be room. */
    public static void unpack(AgentBlock block, Agents agents) {
        int count = block.getCount();
        if (count == 0) {
            return;
        }
        ByteBuffer bytes = block.getColumns().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.asFloatBuffer();
        IntBuffer ints = bytes.asIntBuffer();
        int from = agents.size;
        int at = 0;
        for (int column = 0; column < agents.perceivedFloats + agents.perceivedInts; column++) {
            boolean isUniform = ((block.getUniformColumns() >> column) & 1) != 0;
            if (column < agents.perceivedFloats && isUniform) {
                Arrays.fill(agents.floats.get(column), from, from + count, floats.get(at));
            } else if (column < agents.perceivedFloats) {
                floats.get(at, agents.floats.get(column), from, count);
            } else if (isUniform) {
                Arrays.fill(agents.ints.get(column - agents.perceivedFloats), from, from + count, ints.get(at));
            } else {
                ints.get(at, agents.ints.get(column - agents.perceivedFloats), from, count);
            }
            at += isUniform ? 1 : count;
        }
        FeatureColumnCodec.unpack(block, agents);
        Arrays.fill(agents.role, from, from + count, Agents.GHOST);
        agents.size += count;
    }
}
