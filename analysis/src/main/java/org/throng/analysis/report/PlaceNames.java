package org.throng.analysis.report;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.throng.analysis.study.CellGrid;
import org.throng.analysis.study.FlowLimitingFacility;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.PlaceAndTime;
import org.throng.proto.AreaSpec;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** Says where something is, in the scenario's own names. */
final class PlaceNames {
    private static final double NEAR_METRES = 6;
    /** What holds people up is preferred to what merely lies there. */
    private static final double PASSAGE_BONUS_METRES = 4;

    private record Landmark(String words, double metres) {}

    private PlaceNames() {}

    /** Words that follow "a jam". */
    static String of(WorldSpec world, Jam jam) {
        FlowLimitingFacility cause = jam.cause();
        if (cause == null) {
            return of(world, jam.head());
        }
        return switch (cause.sort) {
            case CORE -> "in " + named(cause);
            case LINK -> "at " + named(cause);
            case TRAIN_DOORS -> "at the train doors in " + cause.name;
            default -> "at " + named(cause) + onLevel(world, jam.head());
        };
    }

    /** As the scenario names it, after its kind where the name does not tell. */
    static String named(FlowLimitingFacility facility) {
        boolean tells = facility.isOfObjects()
                || facility.sort == FlowLimitingFacility.Sort.AREA
                || facility.name.contains(facility.kind);
        return tells ? facility.name : facility.kind + " " + facility.name;
    }

    private static String onLevel(WorldSpec world, PlaceAndTime spot) {
        return world.getLevelsCount() > 1 && LevelHeightsAndStoreys.isStorey(world.getLevels(spot.level()))
                ? " on " + world.getLevels(spot.level()).getName()
                : "";
    }

    /** By the nearest thing that the scenario names. */
    static String of(WorldSpec world, PlaceAndTime spot) {
        LevelSpec level = world.getLevels(spot.level());
        if (level.getLanding()) {
            return "on " + level.getName();
        }
        if (level.getKind() != LevelSpec.Kind.FLOOR) {
            return (level.getKind() == LevelSpec.Kind.LIFT ? "in " : "on ") + link(level);
        }
        List<Landmark> near = new ArrayList<>();
        world.getSpeedZonesList().stream()
                .filter(zone -> zone.getSteps() && zone.getArea().getLevel() == spot.level())
                .forEach(zone -> near.add(new Landmark(
                        ReportFormatting.format(
                                "in the gangway of %s at x = %.0f, y = %.0f",
                                zone.getArea().getName(), world.getOriginX() + spot.x(), world.getOriginY() + spot.y()),
                        landmark(zone.getArea(), spot).metres() - 1)));
        world.getDoorsList().stream()
                .filter(door -> !door.getGate())
                .forEach(door -> add(near, spot, door.getLine(), "near door ", PASSAGE_BONUS_METRES));
        world.getMeasureLinesList().forEach(line -> add(near, spot, line, "near line ", 0));
        for (LinkSpec link : world.getLinksList()) {
            String words = link(world.getLevels(link.getLevel()));
            link.getMouthsList().stream()
                    .map(mouth -> mouth.toBuilder().setName(words).build())
                    .forEach(mouth -> add(near, spot, mouth, "near ", PASSAGE_BONUS_METRES));
        }
        for (CrossingSpec crossing : world.getStreets().getCrossingsList()) {
            AreaSpec area = crossing.getArea();
            crossing.getKerbsList().stream()
                    .map(kerb -> kerb.toBuilder()
                            .setName(area.getName())
                            .setLevel(area.getLevel())
                            .build())
                    .forEach(kerb -> add(near, spot, kerb, "at crossing ", PASSAGE_BONUS_METRES));
        }
        world.getFacilities().getObjectsList().stream()
                .filter(object -> object.getLevel() == spot.level())
                .forEach(object -> near.add(new Landmark(
                        "near " + object.getName(), Math.hypot(object.getX() - spot.x(), object.getY() - spot.y()))));
        Stream.concat(world.getAreasList().stream(), world.getMeasureAreasList().stream())
                .filter(area -> area.getLevel() == spot.level() && area.getRingsCount() > 0)
                .forEach(area -> near.add(landmark(area, spot)));
        String place = near.stream()
                .filter(landmark -> landmark.metres() < NEAR_METRES)
                .min(Comparator.comparingDouble(Landmark::metres))
                .map(Landmark::words)
                .orElse(ReportFormatting.format(
                        "at x = %.0f, y = %.0f", world.getOriginX() + spot.x(), world.getOriginY() + spot.y()));
        return place + onLevel(world, spot);
    }

    private static String link(LevelSpec level) {
        String kind = level.getKind().name().toLowerCase(Locale.ROOT);
        return level.getName().contains(kind) ? level.getName() : kind + " " + level.getName();
    }

    private static void add(List<Landmark> near, PlaceAndTime spot, LineSpec line, String words, double bonusMetres) {
        if (line.getLevel() == spot.level()) {
            double metres =
                    Line2D.ptSegDist(line.getX0(), line.getY0(), line.getX1(), line.getY1(), spot.x(), spot.y());
            near.add(new Landmark(words + line.getName(), metres - bonusMetres));
        }
    }

    /** A large area says less about where something is. */
    private static Landmark landmark(AreaSpec area, PlaceAndTime spot) {
        Rectangle2D box = CellGrid.boundsOf(area.getRingsList());
        double outside = Math.hypot(
                Math.max(0, Math.abs(spot.x() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(spot.y() - box.getCenterY()) - box.getHeight() / 2));
        return new Landmark("near " + area.getName(), outside + Math.sqrt(box.getWidth() * box.getHeight()) / 6);
    }
}
