package org.throng.analysis.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/** Streams tracks as the text that PedPy loads. It holds no user's text, since PedPy reads settings from comments. */
public final class PedPyExport {
    private PedPyExport() {}

    /** Of the people on the chosen levels. Leaves the stream open. */
    public static void write(RunReader run, IntPredicate levels, OutputStream out) throws IOException {
        WorldSpec world = run.world();
        String header = "# framerate: " + DecimalText.framesASecond(world) + "\n# id frame x/m y/m z/m\n";
        out.write(header.getBytes(StandardCharsets.US_ASCII));
        long originX = Math.round(world.getOriginX() * 1000);
        long originY = Math.round(world.getOriginY() * 1000);
        StringBuilder rows = new StringBuilder();
        for (Frame frame : run.frames()) {
            int number = frame.tick() / world.getTicksPerFrame();
            for (int i = 0; i < frame.count(); i++) {
                if (levels.test(frame.level(i))) {
                    rows.append(frame.id(i)).append(' ').append(number).append(' ');
                    DecimalText.appendMetres(rows, originX + frame.xMillimetres(i))
                            .append(' ');
                    DecimalText.appendMetres(rows, originY + frame.yMillimetres(i))
                            .append(' ');
                    DecimalText.appendHeight(rows, world, frame, i).append('\n');
                }
            }
            out.write(rows.toString().getBytes(StandardCharsets.US_ASCII));
            rows.setLength(0);
        }
    }
}
