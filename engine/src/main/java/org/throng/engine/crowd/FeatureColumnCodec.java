package org.throng.engine.crowd;

import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.throng.proto.AgentBlock;
import org.throng.proto.NamedColumn;

/** Packs the {@link AgentColumn}s of features into a block and back, by name. */
final class FeatureColumnCodec {
    private FeatureColumnCodec() {}

    static NamedColumn pack(Agents agents, AgentColumn column, RowList rows) {
        int values = rows.count;
        if (column.type() == AgentColumn.Type.LIST) {
            int[][] lists = agents.lists(column);
            for (int k = 0; k < rows.count; k++) {
                values += lists[rows.rows[k]].length;
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate(4 * values).order(ByteOrder.LITTLE_ENDIAN);
        switch (column.type()) {
            case FLOAT -> bytes.asFloatBuffer().put(rows.pick(agents.floats(column)));
            case INT -> bytes.asIntBuffer().put(rows.pick(agents.ints(column)));
            case LIST -> {
                IntBuffer ints = bytes.asIntBuffer();
                int[][] lists = agents.lists(column);
                for (int k = 0; k < rows.count; k++) {
                    ints.put(lists[rows.rows[k]].length).put(lists[rows.rows[k]]);
                }
            }
        }
        return NamedColumn.newBuilder()
                .setName(column.name())
                .setValues(UnsafeByteOperations.unsafeWrap(bytes))
                .build();
    }

    /** Fills the rows that follow the table's last. */
    static void unpack(AgentBlock block, Agents agents) {
        int found = 0;
        for (AgentColumn column : agents.extras()) {
            agents.clear(column, agents.size, agents.size + block.getCount());
            for (NamedColumn stored : block.getExtrasList()) {
                if (stored.getName().equals(column.name())) {
                    unpack(stored, column, block.getCount(), agents);
                    found++;
                }
            }
        }
        if (found < block.getExtrasCount()) {
            throw AgentBlockCodec.otherVersion();
        }
    }

    private static void unpack(NamedColumn stored, AgentColumn column, int count, Agents agents) {
        ByteBuffer bytes = stored.getValues().asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        switch (column.type()) {
            case FLOAT -> bytes.asFloatBuffer().get(agents.floats(column), agents.size, count);
            case INT -> bytes.asIntBuffer().get(agents.ints(column), agents.size, count);
            case LIST -> {
                IntBuffer ints = bytes.asIntBuffer();
                int[][] lists = agents.lists(column);
                for (int row = agents.size; row < agents.size + count; row++) {
                    lists[row] = new int[ints.get()];
                    ints.get(lists[row]);
                }
            }
        }
    }
}
