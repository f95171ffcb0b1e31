package org.throng.analysis.tracks;

import java.nio.file.Path;
import java.util.List;

/** The points that a file of measured tracks holds: at least one, in any order. */
public record Tracks(Path path, List<Row> rows, double framesASecond, double metresAUnit) {
    /** In the file's unit. */
    public record Row(long id, int frame, double x, double y) {}
}
