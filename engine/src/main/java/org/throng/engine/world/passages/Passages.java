package org.throng.engine.world.passages;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.LinkMode;
import org.throng.proto.WorldSpec;

/** The rooms of a floor plan and the passages between them, in an order that follows from its mesh and links. Immutable. */
public final class Passages {
    public static final int NONE = -1;

    /** A landing lies this far out of its mouth, to be on the floor. */
    private static final float LANDING_METRES = 0.1f;

    /** Nobody takes a short cut through a narrower gap. */
    private static final double LEAST_GAP_METRES = 0.5;

    private final NavMesh mesh;
    private final ConvexRooms rooms;
    private final Passage[] all;
    private final Passage[] firstOfOpening;
    private final Passage[][] exits;
    private final int[] passageOfEdge;
    private final int[] twinWithoutDoors;

    public Passages(WorldSpec world, NavMesh mesh, LevelLinks links, int[] doorEdges) {
        this.mesh = mesh;
        rooms = new ConvexRooms(world, mesh, links, doorEdges);
        passageOfEdge = new int[3 * mesh.triangleCount()];
        Arrays.fill(passageOfEdge, NONE);
        twinWithoutDoors = IntStream.range(0, passageOfEdge.length)
                .map(edge -> mesh.length(edge) < LEAST_GAP_METRES ? NavMesh.NONE : mesh.twin(edge))
                .toArray();
        Arrays.stream(doorEdges)
                .forEach(edge -> twinWithoutDoors[edge] = twinWithoutDoors[mesh.twin(edge)] = NavMesh.NONE);
        List<Passage> found = new ArrayList<>();
        addEdges(doorEdges, found);
        links.all().forEach(link -> addTrips(links, link, found));
        all = found.toArray(Passage[]::new);
        firstOfOpening = found.stream()
                .filter(passage -> passage.reverse() == NONE || passage.reverse() > passage.index())
                .toArray(Passage[]::new);
        Map<Integer, List<Passage>> byRoom = found.stream().collect(Collectors.groupingBy(Passage::from));
        exits = new Passage[rooms.count()][];
        Arrays.setAll(exits, room -> byRoom.getOrDefault(room, List.of()).toArray(Passage[]::new));
    }

    private void addEdges(int[] doorEdges, List<Passage> found) {
        Map<Integer, Integer> doorWays = new HashMap<>();
        for (int door = 0; door < doorEdges.length; door++) {
            doorWays.put(doorEdges[door], 2 * door);
            doorWays.put(mesh.twin(doorEdges[door]), 2 * door + 1);
        }
        for (int edge = 0; edge < passageOfEdge.length; edge++) {
            int twin = mesh.twin(edge);
            if (edge < twin && rooms.of(edge / 3) != rooms.of(twin / 3)) {
                found.add(over(edge, found.size(), doorWays.getOrDefault(edge, NONE)));
                found.add(over(twin, found.size(), doorWays.getOrDefault(twin, NONE)));
            }
        }
    }

    private Passage over(int edge, int index, int doorWay) {
        passageOfEdge[edge] = index;
        int twin = mesh.twin(edge);
        float leftX = (float) mesh.x(twin);
        float leftY = (float) mesh.y(twin);
        float rightX = (float) mesh.x(edge);
        float rightY = (float) mesh.y(edge);
        return new Passage(
                index,
                index / 2,
                index ^ 1,
                rooms.of(edge / 3),
                rooms.of(twin / 3),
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

    private void addTrips(LevelLinks links, LevelLink open, List<Passage> found) {
        int[] landings = open.mouths().stream()
                .mapToInt(mouth ->
                        mesh.locate(mouth.floor(), mouth.x(0.5f, LANDING_METRES), mouth.y(0.5f, LANDING_METRES)))
                .toArray();
        for (LinkMouth entry : open.mouths()) {
            for (LinkMouth exit : open.mouths()) {
                int from = landings[entry.stop()];
                int to = landings[exit.stop()];
                // The way against an escalator is there too, for when it stands.
                LevelLink link = open.speed(exit) > 0 ? open : open.in(LinkMode.LINK_MODE_STOPPED);
                if (link.leads(entry, exit, new MobilityProfile(0, false))
                        && from != NavMesh.NONE
                        && to != NavMesh.NONE) {
                    found.add(new Passage(
                            found.size(),
                            found.isEmpty() ? 0 : found.get(found.size() - 1).opening() + 1,
                            NONE,
                            rooms.of(from),
                            rooms.of(to),
                            entry.floor(),
                            entry.bx(),
                            entry.by(),
                            entry.ax(),
                            entry.ay(),
                            entry.width(),
                            from,
                            to,
                            exit.x(0.5f, LANDING_METRES),
                            exit.y(0.5f, LANDING_METRES),
                            NONE,
                            new Passage.Trip(
                                    link,
                                    entry,
                                    exit,
                                    (float) link.costMetres(entry, exit),
                                    links.effortMetres(link, entry, exit))));
                }
            }
        }
    }

    public NavMesh mesh() {
        return mesh;
    }

    public ConvexRooms rooms() {
        return rooms;
    }

    public int count() {
        return all.length;
    }

    public Passage get(int index) {
        return all[index];
    }

    public Stream<Passage> stream() {
        return Arrays.stream(all);
    }

    public int openingCount() {
        return firstOfOpening.length;
    }

    /** One of the ways through the opening. */
    public Passage through(int opening) {
        return firstOfOpening[opening];
    }

    /** The passage over an edge of the mesh, out of the edge's triangle; {@code NONE} inside a room. */
    public int over(int edge) {
        return passageOfEdge[edge];
    }

    /** Not to be changed. */
    public Passage[] exits(int room) {
        return exits[room];
    }

    /** The ride on the link from one of its stops to another, if there is one. */
    public @Nullable Passage trip(LevelLink link, int fromStop, int toStop) {
        LinkMouth entry = link.mouths().get(fromStop);
        int room = rooms.at(entry.floor(), entry.x(0.5f, LANDING_METRES), entry.y(0.5f, LANDING_METRES));
        for (int k = 0; room != ConvexRooms.NONE && k < exits[room].length; k++) {
            Passage.Trip trip = exits[room][k].trip();
            if (trip != null
                    && trip.entry().index() == entry.index()
                    && trip.exit().stop() == toStop) {
                return exits[room][k];
            }
        }
        return null;
    }

    /** Whether a straight walk from a point of the triangle meets no wall, door or narrow gap. */
    public boolean isClear(int triangle, float fromX, float fromY, float toX, float toY) {
        return mesh.walk(triangle, fromX, fromY, toX, toY, twinWithoutDoors) != NavMesh.NONE;
    }

    /** The rooms to which some way leads from these, through the passages that pass the test. */
    public BitSet reachable(BitSet from, Predicate<Passage> isPassable) {
        BitSet reached = (BitSet) from.clone();
        Deque<Integer> open = from.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (Passage exit : exits(open.remove())) {
                if (!reached.get(exit.to()) && isPassable.test(exit)) {
                    reached.set(exit.to());
                    open.add(exit.to());
                }
            }
        }
        return reached;
    }
}
