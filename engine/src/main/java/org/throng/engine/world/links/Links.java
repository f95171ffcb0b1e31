package org.throng.engine.world.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.world.geometry.Outline;
import org.throng.engine.world.geometry.Plane;
import org.throng.proto.Board;
import org.throng.proto.Ground;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftState;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkMode;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** All the links of a world, and their mouths. Immutable. */
public final class Links {
    /** Lifts with the same stops are one bank if each has its door so near to that of another. */
    private static final float BANK_METRES = 6;

    /** The share of a climb that is felt as effort where no escalator or lift spans its height. */
    private static final float UNAVOIDABLE_SHARE = 0.25f;

    /** The answer of {@link #newelEnd} for a flight that continues no other. */
    public static final int NO_NEWEL = -1;

    /** Two flights whose mouths have their ends so near make a turning stair. */
    private static final float NEWEL_METRES = 0.7f;

    private final int[] newelEnds;
    private final List<List<Link>> banks = new ArrayList<>();
    private final List<List<Link>> bankOfLift = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Mouth> mouths = new ArrayList<>();
    private final @Nullable Link[] ofLevel;

    public Links(WorldSpec world) {
        ofLevel = new Link[world.getLevelsCount()];
        int lifts = 0;
        for (LinkSpec spec : world.getLinksList()) {
            int first = mouths.size();
            for (LineSpec line : spec.getMouthsList()) {
                double height = Ground.heightAt(
                        world.getLevels(line.getLevel()),
                        (line.getX0() + line.getX1()) / 2,
                        (line.getY0() + line.getY1()) / 2);
                mouths.add(new Mouth(
                        mouths.size(),
                        links.size(),
                        mouths.size() - first,
                        line.getLevel(),
                        (float) line.getX0(),
                        (float) line.getY0(),
                        (float) line.getX1(),
                        (float) line.getY1(),
                        (float) height,
                        !world.getLevels(line.getLevel()).getCore().isEmpty()));
            }
            LevelSpec.Kind kind = world.getLevels(spec.getLevel()).getKind();
            Link link = new Link(
                    spec,
                    kind,
                    List.copyOf(mouths.subList(first, mouths.size())),
                    kind == LevelSpec.Kind.LIFT ? lifts++ : -1,
                    LinkMode.LINK_MODE_OPEN);
            links.add(link);
            ofLevel[spec.getLevel()] = link;
        }
        findBanks(world);
        newelEnds = mouths.stream().mapToInt(this::findNewelEnd).toArray();
    }

    private int findNewelEnd(Mouth mouth) {
        for (Mouth other : mouths) {
            if (other.floor() == mouth.floor()
                    && !of(mouth).carries()
                    && !of(other).carries()
                    && riseFrom(mouth) * riseFrom(other) < 0) {
                for (int end = 0; end < 2; end++) {
                    if (Plane.length(mouth.x(end, 0) - other.x(1 - end, 0), mouth.y(end, 0) - other.y(1 - end, 0))
                            < NEWEL_METRES) {
                        return end;
                    }
                }
            }
        }
        return NO_NEWEL;
    }

    /** Along a flight. */
    private float riseFrom(Mouth mouth) {
        return of(mouth).mouths().get(1 - mouth.stop()).height() - mouth.height();
    }

    /** The end of the mouth, 0 or 1, round which people turn who come from the flight before. */
    public int newelEnd(Mouth mouth) {
        return newelEnds[mouth.index()];
    }

    private Links(Links open, List<LinkMode> modes) {
        newelEnds = open.newelEnds;
        banks.addAll(open.banks);
        bankOfLift.addAll(open.bankOfLift);
        mouths.addAll(open.mouths);
        ofLevel = new Link[open.ofLevel.length];
        for (Link link : open.links) {
            LinkMode mode = modes.get(link.index());
            links.add(mode == link.mode() ? link : link.in(mode));
            ofLevel[link.spec().getLevel()] = links.get(link.index());
        }
    }

    /** These links, which are all open, in a mode each; as they are for an empty list. Banks list them as open. */
    public Links in(List<LinkMode> modes) {
        return modes.isEmpty() ? this : new Links(this, modes);
    }

    private void findBanks(WorldSpec world) {
        List<Link> lifts = links.stream().filter(Link::isLift).toList();
        bankOfLift.addAll(Collections.nCopies(lifts.size(), List.of()));
        for (Link first : lifts) {
            List<Link> bank = new ArrayList<>();
            if (bankOf(first).isEmpty()) {
                banks.add(bank);
                bankOfLift.set(first.lift(), bank);
                bank.add(first);
            }
            for (int k = 0; k < bank.size(); k++) {
                for (Link other : lifts) {
                    if (bankOf(other).isEmpty() && areNeighbours(bank.get(k), other, world)) {
                        bankOfLift.set(other.lift(), bank);
                        bank.add(other);
                    }
                }
            }
        }
    }

    private static boolean areNeighbours(Link one, Link other, WorldSpec world) {
        return one.mouths().size() == other.mouths().size()
                && one.spec().getPopulationsList().equals(other.spec().getPopulationsList())
                && one.spec().getEvacuation().equals(other.spec().getEvacuation())
                && one.mouths().stream()
                        .allMatch(mouth -> shareALobby(mouth, other.mouths().get(mouth.stop()), world));
    }

    private static boolean shareALobby(Mouth one, Mouth other, WorldSpec world) {
        LineSegment between =
                new LineSegment(one.x(0.5f, 0.5f), one.y(0.5f, 0.5f), other.x(0.5f, 0.5f), other.y(0.5f, 0.5f));
        return one.floor() == other.floor()
                && between.getLength() < BANK_METRES
                && Outline.of(world.getLevels(one.floor()).getRingsList()).stream()
                        .allMatch(wall ->
                                between.intersection(new LineSegment(wall.ax(), wall.ay(), wall.bx(), wall.by()))
                                        == null);
    }

    /** The lifts, by the banks in which they work together. A lift without a neighbour is a bank by itself. */
    public List<List<Link>> banks() {
        return Collections.unmodifiableList(banks);
    }

    public List<Link> bankOf(Link lift) {
        return bankOfLift.get(lift.lift());
    }

    public List<Link> all() {
        return Collections.unmodifiableList(links);
    }

    public List<Mouth> mouths() {
        return Collections.unmodifiableList(mouths);
    }

    public Mouth mouth(int index) {
        return mouths.get(index);
    }

    public Link of(Mouth mouth) {
        return links.get(mouth.link());
    }

    /** The height of a trip that is felt as effort: none on a ride, and less where no ride could spare it. */
    public float effortMetres(Link link, Mouth entry, Mouth exit) {
        float rise = exit.height() - entry.height();
        float middle = entry.height() + rise / 2;
        boolean couldRide = links.stream().filter(Link::carries).anyMatch(ride -> {
            float first = ride.mouths().get(0).height();
            float last = ride.mouths().get(ride.mouths().size() - 1).height();
            return (middle - first) * (last - middle) > 0 && (ride.isLift() || (last - first) * rise > 0);
        });
        return link.carries() ? 0 : Math.abs(rise) * (couldRide ? 1 : UNAVOIDABLE_SHARE);
    }

    /** The link that the level is; null for a floor. */
    public @Nullable Link ofLevel(int level) {
        return ofLevel[level];
    }

    /** The level on the other side of the mouth. */
    public int beyond(Mouth mouth, int level) {
        return level == mouth.floor() ? of(mouth).spec().getLevel() : mouth.floor();
    }

    /** Whether the mouth joins its two levels now, which a lift's does only while the car stands there. */
    public boolean isJoined(Mouth mouth, Board board) {
        if (!of(mouth).isLift()) {
            return true;
        }
        LiftState lift = board.getLifts(of(mouth).lift());
        return lift.getStop() == mouth.stop() && lift.getTarget() == mouth.stop();
    }
}
