package org.throng.engine.crowd;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.throng.proto.AgentBlock;
import org.throng.proto.BadInputException;

/** Packs agents into an {@link AgentBlock} and back: the float columns, then the int columns, bit for bit. */
public final class AgentBlocks {
    private static final int LAYOUT = 1;

    private AgentBlocks() {}

    /** With their full state. */
    public static AgentBlock pack(Agents agents, Rows rows) {
        return pack(agents.floats, agents.ints, rows);
    }

    /** With only what others can perceive. */
    public static AgentBlock packGhosts(Agents agents, Rows rows) {
        return pack(
                agents.floats.subList(0, agents.perceivedFloats), agents.ints.subList(0, agents.perceivedInts), rows);
    }

    private static AgentBlock pack(List<float[]> floats, List<int[]> ints, Rows rows) {
        if (rows.count == 0) {
            return AgentBlock.getDefaultInstance();
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 * rows.count * (floats.size() + ints.size()))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (float[] column : floats) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putFloat(column[rows.rows[k]]);
            }
        }
        for (int[] column : ints) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putInt(column[rows.rows[k]]);
            }
        }
        return AgentBlock.newBuilder()
                .setLayout(LAYOUT)
                .setCount(rows.count)
                .setColumns(UnsafeByteOperations.unsafeWrap(bytes.flip()))
                .build();
    }

    /** Appends the block's agents in the given role, {@code OWN} or {@code GHOST}. There must be room. */
    public static void unpack(AgentBlock block, byte role, Agents agents) {
        int count = block.getCount();
        if (count == 0) {
            return;
        }
        int floats = role == Agents.GHOST ? agents.perceivedFloats : agents.floats.size();
        int ints = role == Agents.GHOST ? agents.perceivedInts : agents.ints.size();
        ByteBuffer bytes = block.getColumns().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        if (block.getLayout() != LAYOUT || bytes.remaining() != 4L * count * (floats + ints)) {
            throw new BadInputException("these agents were stored by a version of Throng that keeps other properties");
        }
        java.nio.FloatBuffer floatValues = bytes.asFloatBuffer();
        java.nio.IntBuffer intValues = bytes.asIntBuffer().position(count * floats);
        for (int column = 0; column < floats; column++) {
            floatValues.get(agents.floats.get(column), agents.size, count);
        }
        for (int column = 0; column < ints; column++) {
            intValues.get(agents.ints.get(column), agents.size, count);
        }
        Arrays.fill(agents.role, agents.size, agents.size + count, role);
        agents.size += count;
    }

    /** All the blocks' agents in one table. */
    public static Agents unpack(List<AgentBlock> blocks) {
        Agents agents =
                new Agents(blocks.stream().mapToInt(AgentBlock::getCount).sum());
        blocks.forEach(block -> unpack(block, Agents.OWN, agents));
        return agents;
    }
}
