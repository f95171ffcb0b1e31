package org.throng.analysis.export;

import java.math.BigDecimal;
import java.math.MathContext;
import org.throng.proto.FrameColumn;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** Numbers as the exports write them, in every locale. */
final class DecimalText {
    private DecimalText() {}

    /** Of the ground under a person, or of a fish or bird itself. */
    static StringBuilder appendHeight(StringBuilder text, WorldSpec world, Frame frame, int index) {
        double ground = LevelHeightsAndStoreys.heightAt(
                world, frame.board(), frame.level(index), frame.x(index), frame.y(index));
        return appendMetres(text, Math.round(ground * 1000) + frame.value(FrameColumn.Kind.Z_MILLIMETRES, index));
    }

    static StringBuilder appendMetres(StringBuilder text, long millimetres) {
        long size = Math.abs(millimetres);
        long fraction = size % 1000;
        text.append(millimetres < 0 ? "-" : "").append(size / 1000);
        return text.append(fraction < 10 ? ".00" : fraction < 100 ? ".0" : ".").append(fraction);
    }

    static String framesASecond(WorldSpec world) {
        return new BigDecimal(1 / (world.getTickSeconds() * world.getTicksPerFrame()), new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }
}
