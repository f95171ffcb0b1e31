package org.throng.analysis.export;

import java.math.BigDecimal;
import java.math.MathContext;
import org.throng.proto.WorldSpec;

/** Numbers as the exports write them, in every locale. */
final class Decimals {
    private Decimals() {}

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
