package org.throng.engine.region;

import java.util.List;
import java.util.stream.Stream;
import org.throng.engine.activity.evacuation.Assistance;
import org.throng.engine.activity.evacuation.HeadCounts;
import org.throng.engine.activity.groups.Groups;
import org.throng.engine.activity.seating.Seating;
import org.throng.engine.activity.travel.Travel;
import org.throng.engine.flocking.Flocks;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.routing.streets.Streets;
import org.throng.engine.walking.pushing.Pushing;
import org.throng.engine.walking.slowing.Slowing;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.proto.WorldSpec;

/** Makes worlds with all the features that they use. */
public final class Worlds {
    private Worlds() {}

    public static World of(WorldSpec spec) {
        return new World(spec, Worlds::features);
    }

    /** In the order in which they act. */
    private static List<Feature> features(World world) {
        return Stream.of(
                        HeadCounts.of(world),
                        Assistance.of(world),
                        Seating.of(world),
                        Travel.of(world),
                        Groups.of(world),
                        Streets.of(world),
                        RouteChoiceFeature.of(world),
                        Pushing.of(world),
                        Slowing.of(world),
                        Flocks.of(world))
                .flatMap(List::stream)
                .toList();
    }
}
