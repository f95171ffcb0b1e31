package org.throng.engine.crowd;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.throng.proto.AgentBlock;
import org.throng.proto.BadInputException;

/** Packs agents into an {@link AgentBlock} and back: the float columns, then the int columns, bit for bit. */
public final class AgentBlocks {
    private static final int LAYOUT = 2;

    /** Release 0.1.0 had two more int columns at this position, for the doorway that somebody had chosen. */
    private static final int FIRST_LAYOUT = 1;

    private static final int DROPPED_AT = 7;
    private static final int DROPPED = 2;

    private AgentBlocks() {}

    /** With their full state. */
    public static AgentBlock pack(Agents agents, Rows rows) {
        return pack(agents, agents.coreFloats, agents.coreInts, agents.extras(), rows);
    }

    /** With only what others can perceive. */
    public static AgentBlock packGhosts(Agents agents, Rows rows) {
        return pack(
                agents,
                agents.perceivedFloats,
                agents.perceivedInts,
                agents.extras().stream().filter(Column::isPerceived).toList(),
                rows);
    }

    private static AgentBlock pack(Agents agents, int floats, int ints, List<Column> extras, Rows rows) {
        if (rows.count == 0) {
            return AgentBlock.getDefaultInstance();
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 * rows.count * (floats + ints)).order(ByteOrder.LITTLE_ENDIAN);
        for (float[] column : agents.floats.subList(0, floats)) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putFloat(column[rows.rows[k]]);
            }
        }
        for (int[] column : agents.ints.subList(0, ints)) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putInt(column[rows.rows[k]]);
            }
        }
        return AgentBlock.newBuilder()
                .setLayout(LAYOUT)
                .addAllExtras(extras.stream()
                        .map(column -> ExtraColumns.pack(agents, column, rows))
                        .toList())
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
        int floats = role == Agents.GHOST ? agents.perceivedFloats : agents.coreFloats;
        int ints = role == Agents.GHOST ? agents.perceivedInts : agents.coreInts;
        ByteBuffer bytes = block.getColumns().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        int dropped = isOfFirstRelease(block) ? DROPPED : 0;
        if ((block.getLayout() != LAYOUT && dropped == 0)
                || bytes.remaining() != 4L * count * (floats + ints + dropped)) {
            throw otherVersion();
        }
        FloatBuffer floatValues = bytes.asFloatBuffer();
        IntBuffer intValues = bytes.asIntBuffer().position(count * floats);
        for (int column = 0; column < floats; column++) {
            floatValues.get(agents.floats.get(column), agents.size, count);
        }
        for (int column = 0; column < ints; column++) {
            intValues.position(intValues.position() + (column == DROPPED_AT ? dropped * count : 0));
            intValues.get(agents.ints.get(column), agents.size, count);
        }
        ExtraColumns.unpack(block, agents);
        Arrays.fill(agents.role, agents.size, agents.size + count, role);
        agents.size += count;
    }

    public static boolean isOfFirstRelease(AgentBlock block) {
        return block.getLayout() == FIRST_LAYOUT;
    }

    /** All the blocks' agents in one table. */
    public static Agents unpack(List<AgentBlock> blocks, List<Column> extras) {
        Agents agents =
                new Agents(blocks.stream().mapToInt(AgentBlock::getCount).sum(), extras);
        blocks.forEach(block -> unpack(block, Agents.OWN, agents));
        return agents;
    }

    static BadInputException otherVersion() {
        return new BadInputException("these agents were stored by a version of Throng that keeps other properties");
    }
}
