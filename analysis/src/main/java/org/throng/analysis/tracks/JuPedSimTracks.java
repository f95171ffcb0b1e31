package org.throng.analysis.tracks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.throng.proto.BadInputException;

/** Reads the tracks in one of JuPedSim's SQLite files. */
public final class JuPedSimTracks {
    private static final byte[] SIGNATURE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_POINTS = 20_000_000;

    private JuPedSimTracks() {}

    /** False also if the file cannot be read. */
    public static boolean isDatabase(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return Files.isRegularFile(path) && Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException unread) {
            return false;
        }
    }

    public static MeasuredTracks read(Path path) {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        try (Connection database = settings.createConnection("jdbc:sqlite:" + path.toUri());
                Statement sql = database.createStatement()) {
            List<MeasuredTracks.Row> rows = rows(path, sql);
            try (ResultSet rate = sql.executeQuery("SELECT value FROM metadata WHERE key = 'fps'")) {
                if (!rate.next() || rows.isEmpty()) {
                    throw new BadInputException(
                            path + (rows.isEmpty() ? " holds no tracks" : " has no 'fps' in its table 'metadata'"));
                }
                return new MeasuredTracks(path, rows, rate.getDouble(1), 1);
            }
        } catch (SQLException e) {
            throw new BadInputException(path + " is an SQLite file, but not one of JuPedSim's: " + e.getMessage(), e);
        }
    }

    private static List<MeasuredTracks.Row> rows(Path path, Statement sql) throws SQLException {
        List<MeasuredTracks.Row> rows = new ArrayList<>();
        try (ResultSet points = sql.executeQuery("SELECT id, frame, pos_x, pos_y FROM trajectory_data")) {
            while (points.next()) {
                if (rows.size() >= MOST_POINTS
                        || !(points.getObject(3) instanceof Number && points.getObject(4) instanceof Number)) {
                    throw new BadInputException(path
                            + (rows.size() >= MOST_POINTS
                                    ? " has too many points"
                                    : " has a position that is no number, in frame " + points.getInt(2)));
                }
                rows.add(new MeasuredTracks.Row(
                        points.getLong(1), points.getInt(2), points.getDouble(3), points.getDouble(4)));
            }
        }
        return rows;
    }
}
