package org.throng.engine.world.passages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.throng.engine.world.links.Link;
import org.throng.engine.world.links.Links;
import org.throng.engine.world.links.Mouth;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.LineSpec;
import org.throng.proto.WorldSpec;

/** All the crossings between the groups of a world, in an order that follows from its mesh and links. Immutable. */
public final class Crossings {
    /** A landing lies this far out of its mouth, to be on the floor. */
    private static final float LANDING_METRES = 0.1f;

    private final NavMesh mesh;
    private final int[] groupOfTriangle;
    private final List<Crossing> all = new ArrayList<>();
    private final List<Crossing> firstOfBorder = new ArrayList<>();
    private final Crossing[][] exits;

    Crossings(WorldSpec world, NavMesh mesh, int[] groupOfTriangle) {
        this.mesh = mesh;
        this.groupOfTriangle = groupOfTriangle;
        addBorders(world);
        new Links(world).all().forEach(this::addTrips);
        Map<Integer, List<Crossing>> byGroup = all.stream().collect(Collectors.groupingBy(Crossing::from));
        exits = new Crossing[Arrays.stream(groupOfTriangle).max().orElse(-1) + 1][];
        Arrays.setAll(exits, group -> byGroup.getOrDefault(group, List.of()).toArray(Crossing[]::new));
    }

    private void addBorders(WorldSpec world) {
        Map<Integer, Integer> doorWays = new HashMap<>();
        for (int door = 0; door < world.getDoorsCount(); door++) {
            int edge = mesh.edgeAlong(world.getDoors(door).getLine());
            if (edge != NavMesh.NONE) {
                doorWays.put(edge, 2 * door);
                doorWays.put(mesh.twin(edge), 2 * door + 1);
            }
        }
        for (int edge = 0; edge < 3 * mesh.triangleCount(); edge++) {
            int twin = mesh.twin(edge);
            if (edge < twin && groupOfTriangle[edge / 3] != groupOfTriangle[twin / 3]) {
                all.add(over(edge, all.size() + 1, doorWays.getOrDefault(edge, -1)));
                all.add(over(twin, all.size() - 1, doorWays.getOrDefault(twin, -1)));
                firstOfBorder.add(all.get(all.size() - 2));
            }
        }
    }

    private Crossing over(int edge, int reverse, int doorWay) {
        int twin = mesh.twin(edge);
        float leftX = (float) mesh.x(twin);
        float leftY = (float) mesh.y(twin);
        float rightX = (float) mesh.x(edge);
        float rightY = (float) mesh.y(edge);
        return new Crossing(
                all.size(),
                firstOfBorder.size(),
                reverse,
                groupOfTriangle[edge / 3],
                groupOfTriangle[twin / 3],
                mesh.levelOf(edge / 3),
                leftX,
                leftY,
                rightX,
                rightY,
                (float) mesh.length(edge),
                edge / 3,
                twin / 3,
                (leftX + rightX) / 2,
                (leftY + rightY) / 2,
                doorWay,
                null);
    }

    private void addTrips(Link link) {
        for (Mouth entry : link.mouths()) {
            for (Mouth exit : link.mouths()) {
                if (link.leads(entry, exit, 0, false)
                        && landing(entry) != NavMesh.NONE
                        && landing(exit) != NavMesh.NONE) {
                    Crossing trip = new Crossing(
                            all.size(),
                            firstOfBorder.size(),
                            -1,
                            groupOfTriangle[landing(entry)],
                            groupOfTriangle[landing(exit)],
                            entry.floor(),
                            entry.bx(),
                            entry.by(),
                            entry.ax(),
                            entry.ay(),
                            entry.width(),
                            landing(entry),
                            landing(exit),
                            exit.x(0.5f, LANDING_METRES),
                            exit.y(0.5f, LANDING_METRES),
                            -1,
                            new Crossing.Trip(link, entry, exit, (float) link.costMetres(entry, exit)));
                    all.add(trip);
                    firstOfBorder.add(trip);
                }
            }
        }
    }

    private int landing(Mouth mouth) {
        return mesh.locate(mouth.floor(), mouth.x(0.5f, LANDING_METRES), mouth.y(0.5f, LANDING_METRES));
    }

    List<LineSpec> borderLines() {
        return firstOfBorder.stream()
                .map(crossing -> LineSpec.newBuilder()
                        .setLevel(crossing.level())
                        .setX0(crossing.rightX())
                        .setY0(crossing.rightY())
                        .setX1(crossing.leftX())
                        .setY1(crossing.leftY())
                        .build())
                .toList();
    }

    public int count() {
        return all.size();
    }

    public Crossing get(int index) {
        return all.get(index);
    }

    public int borderCount() {
        return firstOfBorder.size();
    }

    /** One of the ways over the border. */
    public Crossing over(int border) {
        return firstOfBorder.get(border);
    }

    public int groupCount() {
        return exits.length;
    }

    /** Not to be changed. */
    public Crossing[] exits(int group) {
        return exits[group];
    }
}
