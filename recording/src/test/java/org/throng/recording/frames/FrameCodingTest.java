package org.throng.recording.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.proto.FrameColumn;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.FrameCommit;
import org.throng.proto.FramePart;

class FrameCodingTest {
    private final Random random = new Random(1);

    @Test
    void anyColumnComesBackExactly() {
        ColumnEncoder encoder = new ColumnEncoder();
        int withDeltas = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int[] values = new int[1 + random.nextInt(400)];
            int stepShift = random.nextInt(32);
            int jumpShift = random.nextInt(32);
            int value = random.nextInt();
            for (int i = 0; i < values.length; i++) {
                value += random.nextInt() >> (random.nextInt(50) == 0 ? jumpShift : stepShift);
                values[i] = value;
            }
            FrameColumn column = encoder.encode(
                    Kind.GOAL_VALUE, values, IntStream.range(0, values.length).toArray(), values.length);
            int[] decoded = new int[values.length];
            ColumnDecoder.decode(column, decoded, 0, values.length);
            assertThat(decoded).as("trial %d", trial).isEqualTo(values);
            withDeltas += column.getDeltas() ? 1 : 0;
        }
        assertThat(withDeltas).isBetween(300, 2700);
    }

    @Test
    void headingsKeepTheirDirection() {
        for (double degrees = 0; degrees < 360; degrees += 0.05) {
            double radians = Math.toRadians(degrees);
            int steps = HeadingCodec.steps((float) Math.cos(radians), (float) Math.sin(radians));
            assertThat(Math.abs(Math.IEEEremainder(steps * 360.0 / 256 - degrees, 360)))
                    .isLessThan(0.75);
        }
        assertThat(HeadingCodec.steps(-0f, 0)).isZero();
    }

    @Test
    void aMillionPeopleOnASquareKilometreTakeUnderEightBytesEach() {
        int count = 1_000_000;
        float[][] floats = new float[4][count];
        for (float[] column : floats) {
            for (int i = 0; i < count; i++) {
                column[i] = random.nextFloat(-500, 500);
            }
        }
        int[] ids = IntStream.range(0, count)
                .map(i -> (int) (i * 7919L % count) + 1)
                .toArray();
        FramePart part = new FrameEncoder()
                .encode(new FrameInputColumns(count, ids, floats[0], floats[1], floats[2], floats[3])
                        .with(Kind.ACTIVITY, random.ints(count, 0, 5).toArray())
                        .with(Kind.GOAL, random.ints(count, -1, 30).toArray()));
        assertThat(part.getSerializedSize()).isLessThan(8 * count);

        Frame frame = new Frame(FrameCommit.getDefaultInstance(), 0, List.of(part));
        assertThat(IntStream.range(0, count).filter(i -> Math.abs(frame.x(ids[i] - 1) - floats[0][i]) > 0.000501))
                .isEmpty();
    }

    @Test
    void anUnknownColumnIsSkippedAndAShortOneRefused() {
        FramePart.Builder part = FramePart.newBuilder()
                .setCount(2)
                .addColumns(FrameColumn.newBuilder().setKindValue(77).setBase(5))
                .addColumns(FrameColumn.newBuilder().setKind(Kind.LEVEL).setBase(3));
        assertThat(new Frame(FrameCommit.getDefaultInstance(), 0, List.of(part.build())).level(1))
                .isEqualTo(3);
        part.addColumns(FrameColumn.newBuilder().setKind(Kind.GOAL).setDeltas(true));
        assertThatThrownBy(() -> new Frame(FrameCommit.getDefaultInstance(), 0, List.of(part.build())))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
