package org.throng.scenario.smoke;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The files of an FDS run on two meshes of 4 by 4 cells of 1 m, side by side. Its smoke is a tenth of the time plus x. */
public final class MadeUpFire {
    private static final String QUANTITY = "SOOT EXTINCTION COEFFICIENT";

    private MadeUpFire() {}

    public static Map<String, byte[]> files(boolean isCellCentred, ByteOrder order) {
        StringBuilder text = new StringBuilder("NMESHES\n 2\n");
        Map<String, byte[]> files = new TreeMap<>();
        for (int mesh = 0; mesh < 2; mesh++) {
            text.append("GRID   mesh\n 4 4 4 0\n");
            for (char axis : "XYZ".toCharArray()) {
                text.append("TRN").append(axis).append("\n 0\n");
                for (int node = 0; node <= 4; node++) {
                    text.append(node)
                            .append(' ')
                            .append(node + (axis == 'X' ? 4 * mesh : 0))
                            .append(".00\n");
                }
            }
            files.put("fire_" + (mesh + 1) + ".sf", slice(mesh, isCellCentred, order));
        }
        for (int mesh = 1; mesh <= 2; mesh++) {
            String header = (isCellCentred ? "SLCC " : "SLCF ") + mesh + " # STRUCTURED & 0 4 0 4 2 2 ! 1 0\n";
            text.append(header).append(" absent.sf\n TEMPERATURE\n temp\n C\n");
            text.append(header).append(" fire_" + mesh + ".sf\n " + QUANTITY + "\n ext\n 1/m\n");
        }
        files.put("fire.smv", text.toString().getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private static byte[] slice(int mesh, boolean isCellCentred, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(146 + 3 * 120).order(order);
        for (String label : List.of(QUANTITY, "ext", "1/m")) {
            bytes.putInt(30)
                    .put("%-30s".formatted(label).getBytes(StandardCharsets.US_ASCII))
                    .putInt(30);
        }
        IntStream.of(24, 0, 4, 0, 4, 2, 2, 24).forEach(bytes::putInt);
        for (int seconds = 0; seconds <= 20; seconds += 10) {
            bytes.putInt(4).putFloat(seconds).putInt(4).putInt(100);
            for (int value = 0; value < 25; value++) {
                bytes.putFloat(seconds / 10f + 4 * mesh + value % 5 - (isCellCentred ? 0.5f : 0));
            }
            bytes.putInt(100);
        }
        return bytes.array();
    }
}
