package org.throng.analysis.export;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.SQLiteConfig;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/** Streams a run into JuPedSim's SQLite format, version 2, with one table more: each agent's population. */
public final class JuPedSimExport {
    private static final List<String> SCHEMA = List.of(
            """
            CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL,
              pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL)""",
            // Rows come in this order, so the index grows at its end and needs no sort.
            "CREATE INDEX frame_id_idx ON trajectory_data (frame, id)",
            "CREATE TABLE metadata (key TEXT NOT NULL UNIQUE PRIMARY KEY, value TEXT NOT NULL)",
            "CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL)",
            "CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL)",
            "CREATE TABLE agents (id INTEGER PRIMARY KEY, population TEXT NOT NULL)");

    private JuPedSimExport() {}

    /** Of the chosen levels, into a file that does not exist yet. */
    public static void write(RunReader run, IntPredicate levels, Path file) throws IOException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setJournalMode(SQLiteConfig.JournalMode.OFF);
        // As a URI, so that a question mark in the name is not taken for settings.
        try (Connection database = settings.createConnection("jdbc:sqlite:" + file.toUri());
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            for (String table : SCHEMA) {
                statement.execute(table);
            }
            int hash = describe(run.world(), levels, database);
            writeFrames(run, levels, hash, database);
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Returns the geometry's hash. */
    private static int describe(WorldSpec world, IntPredicate levels, Connection database) throws SQLException {
        Geometry floor = WalkableArea.of(world, levels);
        Envelope box = floor.getEnvelopeInternal();
        String wkt = floor.toText();
        try (PreparedStatement metadata = database.prepareStatement("INSERT INTO metadata VALUES (?, ?)");
                PreparedStatement geometry = database.prepareStatement("INSERT INTO geometry VALUES (?, ?)")) {
            insert(geometry, wkt.hashCode(), wkt);
            insert(metadata, "version", "2");
            insert(metadata, "fps", DecimalText.framesASecond(world));
            insert(metadata, "xmin", String.valueOf(box.getMinX()));
            insert(metadata, "xmax", String.valueOf(box.getMaxX()));
            insert(metadata, "ymin", String.valueOf(box.getMinY()));
            insert(metadata, "ymax", String.valueOf(box.getMaxY()));
            insert(metadata, "scenario", world.getName());
        }
        return wkt.hashCode();
    }

    private static void writeFrames(RunReader run, IntPredicate levels, int hash, Connection database)
            throws SQLException {
        WorldSpec world = run.world();
        BitSet known = new BitSet();
        try (PreparedStatement rows = database.prepareStatement("INSERT INTO trajectory_data VALUES (?,?,?,?,?,?)");
                PreparedStatement frames = database.prepareStatement("INSERT INTO frame_data VALUES (?, ?)");
                PreparedStatement agents = database.prepareStatement("INSERT INTO agents VALUES (?, ?)")) {
            for (Frame frame : run.frames()) {
                int number = frame.tick() / world.getTicksPerFrame();
                insert(frames, number, hash);
                for (int i = 0; i < frame.count(); i++) {
                    if (!levels.test(frame.level(i))) {
                        continue;
                    }
                    if (!known.get(frame.id(i))) {
                        known.set(frame.id(i));
                        insert(
                                agents,
                                frame.id(i),
                                world.getPopulations(frame.population(i)).getName());
                    }
                    rows.setInt(1, number);
                    rows.setInt(2, frame.id(i));
                    rows.setDouble(3, (world.getOriginX() * 1000 + frame.xMillimetres(i)) / 1000);
                    rows.setDouble(4, (world.getOriginY() * 1000 + frame.yMillimetres(i)) / 1000);
                    rows.setDouble(5, Math.cos(frame.headingRadians(i)));
                    rows.setDouble(6, Math.sin(frame.headingRadians(i)));
                    rows.addBatch();
                }
                rows.executeBatch();
            }
        }
    }

    private static void insert(PreparedStatement table, Object key, Object value) throws SQLException {
        table.setObject(1, key);
        table.setObject(2, value);
        table.executeUpdate();
    }
}
