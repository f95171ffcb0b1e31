package org.throng.engine.crowd;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.throng.proto.AgentBlock;
import org.throng.proto.BadInputException;

/** Packs agents into an {@link AgentBlock} and back: the float columns, then the int columns, bit for bit. */
public final class AgentBlockCodec {
    private static final int LAYOUT = 2;

    private static final int FIRST_LAYOUT = 1;

    /** Where release 0.1.0 kept each int column; -1 for one that it lacked. */
    private static final int[] FIRST_POSITIONS = {0, 1, 2, -1, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14, 15};

    private static final int FIRST_INTS = 16;

    /** Its float columns were the first so many of today's. */
    private static final int FIRST_FLOATS = 21;

    private static final int USUAL_LIST_LENGTH = 32;

    private AgentBlockCodec() {}

    /** With their full state. */
    public static AgentBlock pack(Agents agents, RowList rows) {
        if (rows.count == 0) {
            return AgentBlock.getDefaultInstance();
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 * rows.count * (agents.coreFloats + agents.coreInts))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (float[] column : agents.floats.subList(0, agents.coreFloats)) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putFloat(column[rows.rows[k]]);
            }
        }
        for (int[] column : agents.ints.subList(0, agents.coreInts)) {
            for (int k = 0; k < rows.count; k++) {
                bytes.putInt(column[rows.rows[k]]);
            }
        }
        return AgentBlock.newBuilder()
                .setLayout(LAYOUT)
                .addAllExtras(agents.extras().stream()
                        .map(column -> FeatureColumnCodec.pack(agents, column, rows))
                        .toList())
                .setCount(rows.count)
                .setColumns(UnsafeByteOperations.unsafeWrap(bytes.flip()))
                .build();
    }

    /** All who are present, with their full state, in blocks of at most so many. */
    public static List<AgentBlock> packPresent(Agents agents, int mostPerBlock) {
        List<AgentBlock> blocks = new ArrayList<>();
        RowList rows = new RowList();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (agents.isPresent(agent)) {
                rows.add(agent);
            }
            if (rows.count == mostPerBlock || (rows.count > 0 && agent == agents.size() - 1)) {
                blocks.add(pack(agents, rows));
                rows.clear();
            }
        }
        return blocks;
    }

    /** About what one agent takes in a block, and in a table. */
    public static int bytesPerAgent(List<AgentColumn> extras) {
        Agents none = new Agents(0, extras);
        return Integer.BYTES * (none.floats.size() + none.ints.size() + USUAL_LIST_LENGTH * none.lists.size());
    }

    /** Appends the block's agents as own ones. There must be room. */
    public static void unpack(AgentBlock block, Agents agents) {
        int count = block.getCount();
        if (count == 0) {
            return;
        }
        int floats = agents.coreFloats;
        int ints = agents.coreInts;
        ByteBuffer bytes = block.getColumns().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        boolean isOld = isOfFirstRelease(block);
        int storedFloats = isOld ? FIRST_FLOATS : floats;
        if ((block.getLayout() != LAYOUT && !isOld)
                || bytes.remaining() != 4L * count * (storedFloats + (isOld ? FIRST_INTS : ints))) {
            throw otherVersion();
        }
        FloatBuffer floatValues = bytes.asFloatBuffer();
        IntBuffer intValues = bytes.asIntBuffer();
        for (int column = 0; column < floats; column++) {
            if (column < storedFloats) {
                floatValues.get(agents.floats.get(column), agents.size, count);
            } else {
                Arrays.fill(agents.floats.get(column), agents.size, agents.size + count, 0);
            }
        }
        for (int column = 0; column < ints; column++) {
            int position = isOld ? FIRST_POSITIONS[column] : column;
            if (position < 0) {
                Arrays.fill(agents.ints.get(column), agents.size, agents.size + count, Agents.NONE);
            } else {
                intValues.get(count * (storedFloats + position), agents.ints.get(column), agents.size, count);
            }
        }
        FeatureColumnCodec.unpack(block, agents);
        Arrays.fill(agents.role, agents.size, agents.size + count, Agents.OWN);
        agents.size += count;
    }

    public static boolean isOfFirstRelease(AgentBlock block) {
        return block.getLayout() == FIRST_LAYOUT;
    }

    /** All the blocks' agents in one table. */
    public static Agents unpack(List<AgentBlock> blocks, List<AgentColumn> extras) {
        Agents agents =
                new Agents(blocks.stream().mapToInt(AgentBlock::getCount).sum(), extras);
        blocks.forEach(block -> unpack(block, agents));
        return agents;
    }

    static BadInputException otherVersion() {
        return new BadInputException("these agents were stored by a version of Throng that keeps other properties");
    }
}
