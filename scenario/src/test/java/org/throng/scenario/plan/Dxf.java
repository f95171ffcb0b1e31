package org.throng.scenario.plan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small drawings. Tags are given as words, a code and a value in turn. */
final class Dxf {
    private String header = "9 $INSUNITS 70 6";
    private final StringBuilder blocks = new StringBuilder();
    private final StringBuilder entities = new StringBuilder();

    static Dxf of(String... entities) {
        return new Dxf().add(String.join(" ", entities));
    }

    Dxf header(String tags) {
        header = tags;
        return this;
    }

    Dxf block(String name, String tags) {
        blocks.append(" 0 BLOCK 2 ").append(name).append(' ').append(tags).append(" 0 ENDBLK");
        return this;
    }

    Dxf add(String tags) {
        entities.append(' ').append(tags);
        return this;
    }

    static String box(String layer, double x0, double y0, double x1, double y1) {
        return "0 LWPOLYLINE 8 %s 70 1 10 %s 20 %s 10 %s 20 %s 10 %s 20 %s 10 %s 20 %s"
                .formatted(layer, x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** Loose lines through the points. */
    static String lines(String layer, double... xy) {
        return IntStream.range(1, xy.length / 2)
                .mapToObj(k -> "0 LINE 8 %s 10 %s 20 %s 11 %s 21 %s"
                        .formatted(layer, xy[2 * k - 2], xy[2 * k - 1], xy[2 * k], xy[2 * k + 1]))
                .collect(Collectors.joining(" "));
    }

    String text() {
        return ("0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 BLOCKS" + blocks
                        + " 0 ENDSEC 0 SECTION 2 ENTITIES" + entities + " 0 ENDSEC 0 EOF ")
                .replaceAll("\\s+", "\n");
    }

    byte[] bytes() {
        return text().getBytes(StandardCharsets.UTF_8);
    }

    /** Up to R12 a group code takes one byte, and later two. */
    byte[] binary(boolean r12) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        out.put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        Iterator<String> words = text().lines().iterator();
        while (words.hasNext()) {
            int code = Integer.parseInt(words.next());
            String value = words.next();
            out.put((byte) code).put(new byte[r12 ? 0 : 1]);
            if (code < 10) {
                out.put(value.getBytes(StandardCharsets.UTF_8)).put((byte) 0);
            } else if (code < 60 || code >= 210) {
                out.putDouble(Double.parseDouble(value));
            } else if (code < 90) {
                out.putShort(Short.parseShort(value));
            } else {
                out.putInt(Integer.parseInt(value));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
