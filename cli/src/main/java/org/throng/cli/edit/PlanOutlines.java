package org.throng.cli.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.cli.plans.PlanProblems;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.AreaSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;

/** A world as the page draws it. Points are x and y in turn, from the origin. */
record PlanOutlines(
        double originX, double originY, List<Level> levels, List<Shape> shapes, List<PreviewRoutes.Stretch> routes) {
    /** @param cutOff the triangles from which no goal can be reached */
    record Level(String name, boolean isStorey, List<List<Float>> rings, List<List<Float>> cutOff) {}

    /** @param section the scenario's key under which it is, or would be, written */
    record Shape(String section, String name, int level, List<List<Float>> rings) {}

    static PlanOutlines of(World world, boolean isWhole) {
        WorldSpec spec = world.spec();
        List<Level> levels = new ArrayList<>();
        for (LevelSpec level : spec.getLevelsList()) {
            levels.add(new Level(
                    level.getName(),
                    LevelHeightsAndStoreys.isStorey(level),
                    points(level.getRingsList()),
                    new ArrayList<>()));
        }
        // Until there are people, there is no goal to be cut off from.
        if (spec.getPopulationsCount() > 0) {
            PlanProblems findings = new PlanProblems(world);
            NavMesh mesh = world.mesh();
            IntStream.range(0, mesh.triangleCount())
                    .filter(triangle -> !findings.isFree(triangle))
                    .forEach(triangle -> levels.get(mesh.levelOf(triangle))
                            .cutOff()
                            .add(IntStream.range(3 * triangle, 3 * triangle + 3)
                                    .boxed()
                                    .flatMap(edge -> Stream.of((float) mesh.x(edge), (float) mesh.y(edge)))
                                    .toList()));
        }
        return new PlanOutlines(
                spec.getOriginX(),
                spec.getOriginY(),
                levels,
                shapes(spec),
                isWhole ? PreviewRoutes.of(world) : List.of());
    }

    private static List<Shape> shapes(WorldSpec spec) {
        List<Shape> shapes = new ArrayList<>();
        for (AreaSpec area : spec.getAreasList()) {
            boolean isSeating =
                    area.getSeatsList().stream().anyMatch(seat -> seat.getBackX() != 0 || seat.getBackY() != 0);
            shapes.add(new Shape(
                    isSeating ? "seating" : "areas",
                    named(area.getPartOf(), area.getName()),
                    area.getLevel(),
                    points(area.getRingsList())));
        }
        for (DoorSpec door : spec.getDoorsList()) {
            LineSpec line = door.getLine();
            shapes.add(new Shape(
                    "doors",
                    named(door.getPartOf(), line.getName()),
                    line.getLevel(),
                    List.of(Stream.of(line.getX0(), line.getY0(), line.getX1(), line.getY1())
                            .map(Double::floatValue)
                            .toList())));
        }
        for (LinkSpec link : spec.getLinksList()) {
            LevelSpec own = spec.getLevels(link.getLevel());
            link.getMouthsList().stream()
                    .map(LineSpec::getLevel)
                    .distinct()
                    .forEach(level -> shapes.add(new Shape(
                            own.getCore().isEmpty() ? "links" : "cores",
                            named(own.getCore(), own.getName()),
                            level,
                            points(own.getRingsList()))));
        }
        for (ObjectSpec object : spec.getFacilities().getObjectsList()) {
            shapes.add(new Shape("objects", object.getRow(), object.getLevel(), points(object.getBodyList())));
        }
        return shapes;
    }

    private static String named(String whole, String own) {
        return whole.isEmpty() ? own : whole;
    }

    private static List<List<Float>> points(List<Ring> rings) {
        return rings.stream()
                .map(ring -> ring.getXyList().stream().map(Double::floatValue).toList())
                .toList();
    }
}
