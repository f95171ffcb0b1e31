package org.throng.engine.world.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Board;
import org.throng.proto.Ground;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftState;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** All the links of a world, and their mouths. Immutable. */
public final class Links {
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
                        (float) height));
            }
            LevelSpec.Kind kind = world.getLevels(spec.getLevel()).getKind();
            Link link = new Link(
                    spec,
                    kind,
                    List.copyOf(mouths.subList(first, mouths.size())),
                    kind == LevelSpec.Kind.LIFT ? lifts++ : -1);
            links.add(link);
            ofLevel[spec.getLevel()] = link;
        }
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
