package org.throng.analysis.report;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.throng.analysis.study.Grid;
import org.throng.analysis.study.Jam;
import org.throng.proto.AreaSpec;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** Says where a jam is, by the nearest thing that the scenario names. */
final class Places {
    private static final double NEAR_METRES = 6;
    /** What holds people up is preferred to what merely lies there. */
    private static final double PASSAGE_BONUS_METRES = 4;

    private record Landmark(String words, double metres) {}

    private Places() {}

    /** Words that follow "a jam". */
    static String of(WorldSpec world, Jam jam) {
        LevelSpec level = world.getLevels(jam.level());
        String onLevel = world.getLevelsCount() > 1 ? " on " + level.getName() : "";
        if (jam.row() != null) {
            return "at " + jam.row().name() + onLevel;
        }
        if (level.getLanding()) {
            return "on " + level.getName();
        }
        if (level.getKind() != LevelSpec.Kind.FLOOR) {
            return (level.getKind() == LevelSpec.Kind.LIFT ? "in " : "on ") + link(level);
        }
        List<Landmark> near = new ArrayList<>();
        world.getDoorsList().stream()
                .filter(door -> !door.getGate())
                .forEach(door -> add(near, jam, door.getLine(), "at door ", PASSAGE_BONUS_METRES));
        world.getMeasureLinesList().forEach(line -> add(near, jam, line, "near line ", 0));
        for (LinkSpec link : world.getLinksList()) {
            String words = link(world.getLevels(link.getLevel()));
            link.getMouthsList().stream()
                    .map(mouth -> mouth.toBuilder().setName(words).build())
                    .forEach(mouth -> add(near, jam, mouth, "at ", PASSAGE_BONUS_METRES));
        }
        for (CrossingSpec crossing : world.getStreets().getCrossingsList()) {
            AreaSpec area = crossing.getArea();
            crossing.getKerbsList().stream()
                    .map(kerb -> kerb.toBuilder()
                            .setName(area.getName())
                            .setLevel(area.getLevel())
                            .build())
                    .forEach(kerb -> add(near, jam, kerb, "at crossing ", PASSAGE_BONUS_METRES));
        }
        world.getFacilities().getObjectsList().stream()
                .filter(object -> object.getLevel() == jam.level())
                .forEach(object -> near.add(new Landmark(
                        "near " + object.getName(), Math.hypot(object.getX() - jam.x(), object.getY() - jam.y()))));
        Stream.concat(world.getAreasList().stream(), world.getMeasureAreasList().stream())
                .filter(area -> area.getLevel() == jam.level())
                .forEach(area -> near.add(landmark(area, jam)));
        String place = near.stream()
                .filter(landmark -> landmark.metres() < NEAR_METRES)
                .min(Comparator.comparingDouble(Landmark::metres))
                .map(Landmark::words)
                .orElse(Text.format(
                        "at x = %.0f, y = %.0f", world.getOriginX() + jam.x(), world.getOriginY() + jam.y()));
        return place + onLevel;
    }

    /** Whether the jam is on a stair, ramp, escalator or lift, or just before one. */
    static boolean isAtLink(WorldSpec world, Jam jam) {
        List<Landmark> mouths = new ArrayList<>();
        for (LinkSpec link : world.getLinksList()) {
            link.getMouthsList().forEach(mouth -> add(mouths, jam, mouth, "", PASSAGE_BONUS_METRES));
        }
        return world.getLevels(jam.level()).getKind() != LevelSpec.Kind.FLOOR
                || mouths.stream().anyMatch(mouth -> mouth.metres() < 0);
    }

    private static String link(LevelSpec level) {
        String kind = level.getKind().name().toLowerCase(Locale.ROOT);
        return level.getName().contains(kind) ? level.getName() : kind + " " + level.getName();
    }

    private static void add(List<Landmark> near, Jam jam, LineSpec line, String words, double bonusMetres) {
        if (line.getLevel() == jam.level()) {
            double metres = Line2D.ptSegDist(line.getX0(), line.getY0(), line.getX1(), line.getY1(), jam.x(), jam.y());
            near.add(new Landmark(words + line.getName(), metres - bonusMetres));
        }
    }

    /** A large area says less about where something is. */
    private static Landmark landmark(AreaSpec area, Jam jam) {
        Rectangle2D box = Grid.boundsOf(area.getRingsList());
        double outside = Math.hypot(
                Math.max(0, Math.abs(jam.x() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(jam.y() - box.getCenterY()) - box.getHeight() / 2));
        return new Landmark("near " + area.getName(), outside + Math.sqrt(box.getWidth() * box.getHeight()) / 6);
    }
}
