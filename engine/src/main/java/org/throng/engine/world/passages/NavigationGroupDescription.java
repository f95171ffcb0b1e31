package org.throng.engine.world.passages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.proto.AtlasSpec;
import org.throng.proto.LineSpec;

/** Describes rooms and openings for the log, in which the viewer shows what people know of them. */
public final class NavigationGroupDescription {
    private static final int MOST_ROOMS_IN_A_ZONE = 12;

    private NavigationGroupDescription() {}

    public static AtlasSpec of(Passages passages) {
        AtlasSpec.Builder atlas = AtlasSpec.newBuilder();
        IntStream.range(0, passages.mesh().triangleCount())
                .forEach(triangle -> atlas.addGroupOfTriangle(passages.rooms().of(triangle)));
        IntStream.range(0, passages.openingCount())
                .mapToObj(passages::through)
                .forEach(passage -> atlas.addBorders(LineSpec.newBuilder()
                        .setLevel(passage.level())
                        .setX0(passage.rightX())
                        .setY0(passage.rightY())
                        .setX1(passage.leftX())
                        .setY1(passage.leftY())));
        addZones(passages, atlas);
        return atlas.build();
    }

    /** A zone is some neighbouring rooms of like kind. */
    private static void addZones(Passages passages, AtlasSpec.Builder atlas) {
        int[] zones = new int[passages.rooms().count()];
        Arrays.fill(zones, -1);
        for (int seed = 0; seed < zones.length; seed++) {
            if (zones[seed] >= 0) {
                continue;
            }
            AtlasSpec.Kind kind = kindOf(passages, seed);
            zones[seed] = atlas.getKindOfZoneCount();
            atlas.addKindOfZone(kind);
            List<Integer> members = new ArrayList<>(List.of(seed));
            for (int k = 0; k < members.size(); k++) {
                for (Passage exit : passages.exits(members.get(k))) {
                    if (members.size() < MOST_ROOMS_IN_A_ZONE
                            && zones[exit.to()] < 0
                            && exit.isPlain()
                            && kindOf(passages, exit.to()) == kind) {
                        zones[exit.to()] = zones[seed];
                        members.add(exit.to());
                    }
                }
            }
        }
        Arrays.stream(zones).forEach(atlas::addZoneOfGroup);
    }

    private static AtlasSpec.Kind kindOf(Passages passages, int room) {
        int ways = passages.exits(room).length;
        return ways < 2 ? AtlasSpec.Kind.DEAD_END : ways == 2 ? AtlasSpec.Kind.CORRIDOR : AtlasSpec.Kind.JUNCTION;
    }
}
