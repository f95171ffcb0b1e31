package org.throng.engine.world.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.Board;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftState;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkMode;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** All the links of a world, and their mouths. Immutable. */
public final class LevelLinks {
    /** Lifts with the same stops are one bank if each has its door so near to that of another. */
    private static final float BANK_METRES = 6;

    /** The share of a climb that is felt as effort where no escalator or lift spans its height. */
    private static final float UNAVOIDABLE_SHARE = 0.25f;

    /** The answer of {@link #newelEnd} for a flight that continues no other. */
    public static final int NO_NEWEL = -1;

    /** Two flights whose mouths have their ends so near make a turning stair. */
    private static final float NEWEL_METRES = 0.7f;

    private final int[] newelEnds;
    private final List<List<LevelLink>> banks = new ArrayList<>();
    private final List<List<LevelLink>> bankOfLift = new ArrayList<>();
    private final List<LevelLink> links = new ArrayList<>();
    private final List<LinkMouth> mouths = new ArrayList<>();
    private final @Nullable LevelLink[] ofLevel;

    public LevelLinks(WorldSpec world) {
        ofLevel = new LevelLink[world.getLevelsCount()];
        int lifts = 0;
        for (LinkSpec spec : world.getLinksList()) {
            int first = mouths.size();
            for (LineSpec line : spec.getMouthsList()) {
                double height = LevelHeightsAndStoreys.heightAt(
                        world.getLevels(line.getLevel()),
                        (line.getX0() + line.getX1()) / 2,
                        (line.getY0() + line.getY1()) / 2);
                mouths.add(new LinkMouth(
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
            LevelLink link = new LevelLink(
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

    private int findNewelEnd(LinkMouth mouth) {
        for (LinkMouth other : mouths) {
            if (other.floor() == mouth.floor()
                    && !of(mouth).carries()
                    && !of(other).carries()
                    && riseFrom(mouth) * riseFrom(other) < 0) {
                for (int end = 0; end < 2; end++) {
                    if (PlaneGeometry.length(
                                    mouth.x(end, 0) - other.x(1 - end, 0), mouth.y(end, 0) - other.y(1 - end, 0))
                            < NEWEL_METRES) {
                        return end;
                    }
                }
            }
        }
        return NO_NEWEL;
    }

    /** Along a flight. */
    private float riseFrom(LinkMouth mouth) {
        return of(mouth).mouths().get(1 - mouth.stop()).height() - mouth.height();
    }

    /** The end of the mouth, 0 or 1, round which people turn who come from the flight before. */
    public int newelEnd(LinkMouth mouth) {
        return newelEnds[mouth.index()];
    }

    private LevelLinks(LevelLinks open, List<LinkMode> modes) {
        newelEnds = open.newelEnds;
        banks.addAll(open.banks);
        bankOfLift.addAll(open.bankOfLift);
        mouths.addAll(open.mouths);
        ofLevel = new LevelLink[open.ofLevel.length];
        for (LevelLink link : open.links) {
            LinkMode mode = modes.get(link.index());
            links.add(mode == link.mode() ? link : link.in(mode));
            ofLevel[link.spec().getLevel()] = links.get(link.index());
        }
    }

    /** These links, which are all open, in a mode each; as they are for an empty list. Banks list them as open. */
    public LevelLinks in(List<LinkMode> modes) {
        return modes.isEmpty() ? this : new LevelLinks(this, modes);
    }

    private void findBanks(WorldSpec world) {
        List<LevelLink> lifts = links.stream().filter(LevelLink::isLift).toList();
        bankOfLift.addAll(Collections.nCopies(lifts.size(), List.of()));
        for (LevelLink first : lifts) {
            List<LevelLink> bank = new ArrayList<>();
            if (bankOf(first).isEmpty()) {
                banks.add(bank);
                bankOfLift.set(first.lift(), bank);
                bank.add(first);
            }
            for (int k = 0; k < bank.size(); k++) {
                for (LevelLink other : lifts) {
                    if (bankOf(other).isEmpty() && areNeighbours(bank.get(k), other, world)) {
                        bankOfLift.set(other.lift(), bank);
                        bank.add(other);
                    }
                }
            }
        }
    }

    private static boolean areNeighbours(LevelLink one, LevelLink other, WorldSpec world) {
        return one.mouths().size() == other.mouths().size()
                && one.spec().getPopulationsList().equals(other.spec().getPopulationsList())
                && one.spec().getEvacuation().equals(other.spec().getEvacuation())
                && one.mouths().stream()
                        .allMatch(mouth -> shareALobby(mouth, other.mouths().get(mouth.stop()), world));
    }

    private static boolean shareALobby(LinkMouth one, LinkMouth other, WorldSpec world) {
        LineSegment between =
                new LineSegment(one.x(0.5f, 0.5f), one.y(0.5f, 0.5f), other.x(0.5f, 0.5f), other.y(0.5f, 0.5f));
        return one.floor() == other.floor()
                && between.getLength() < BANK_METRES
                && RingEdge.of(world.getLevels(one.floor()).getRingsList()).stream()
                        .allMatch(wall ->
                                between.intersection(new LineSegment(wall.ax(), wall.ay(), wall.bx(), wall.by()))
                                        == null);
    }

    /** The lifts, by the banks in which they work together. A lift without a neighbour is a bank by itself. */
    public List<List<LevelLink>> banks() {
        return Collections.unmodifiableList(banks);
    }

    public List<LevelLink> bankOf(LevelLink lift) {
        return bankOfLift.get(lift.lift());
    }

    public List<LevelLink> all() {
        return Collections.unmodifiableList(links);
    }

    public List<LinkMouth> mouths() {
        return Collections.unmodifiableList(mouths);
    }

    public LinkMouth mouth(int index) {
        return mouths.get(index);
    }

    public LevelLink of(LinkMouth mouth) {
        return links.get(mouth.link());
    }

    /** The height of a trip that is felt as effort: none on a ride, and less where no ride could spare it. */
    public float effortMetres(LevelLink link, LinkMouth entry, LinkMouth exit) {
        float rise = exit.height() - entry.height();
        float middle = entry.height() + rise / 2;
        boolean couldRide = links.stream().filter(LevelLink::carries).anyMatch(ride -> {
            float first = ride.mouths().get(0).height();
            float last = ride.mouths().get(ride.mouths().size() - 1).height();
            return (middle - first) * (last - middle) > 0 && (ride.isLift() || (last - first) * rise > 0);
        });
        return link.carries() ? 0 : Math.abs(rise) * (couldRide ? 1 : UNAVOIDABLE_SHARE);
    }

    /** The link that the level is; null for a floor. */
    public @Nullable LevelLink ofLevel(int level) {
        return ofLevel[level];
    }

    /** The level on the other side of the mouth. */
    public int beyond(LinkMouth mouth, int level) {
        return level == mouth.floor() ? of(mouth).spec().getLevel() : mouth.floor();
    }

    /** Whether the mouth joins its two levels now, which a lift's does only while the car stands there. */
    public boolean isJoined(LinkMouth mouth, Board board) {
        if (!of(mouth).isLift()) {
            return true;
        }
        LiftState lift = board.getLifts(of(mouth).lift());
        return lift.getStop() == mouth.stop() && lift.getTarget() == mouth.stop();
    }
}
