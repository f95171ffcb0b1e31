package org.throng.engine.region;

import java.util.List;
import java.util.stream.Stream;
import org.throng.engine.activity.evacuation.AssistedEvacuation;
import org.throng.engine.activity.evacuation.TriggerAndQuotaCounter;
import org.throng.engine.activity.groups.GroupAndPartySharedRules;
import org.throng.engine.activity.seating.SeatingFeature;
import org.throng.engine.activity.travel.TravellerFeature;
import org.throng.engine.flocking.FlockFeature;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.routing.streets.StreetFeature;
import org.throng.engine.walking.pushing.PushingFeature;
import org.throng.engine.walking.slowing.SpeedReductionFeature;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.proto.WorldSpec;

/** Makes worlds with all the features that they use. */
public final class WorldFactory {
    private WorldFactory() {}

    public static World of(WorldSpec spec) {
        return new World(spec, WorldFactory::features);
    }

    /** In the order in which they act. */
    private static List<Feature> features(World world) {
        return Stream.of(
                        TriggerAndQuotaCounter.of(world),
                        AssistedEvacuation.of(world),
                        SeatingFeature.of(world),
                        TravellerFeature.of(world),
                        GroupAndPartySharedRules.of(world),
                        StreetFeature.of(world),
                        RouteChoiceFeature.of(world),
                        PushingFeature.of(world),
                        SpeedReductionFeature.of(world),
                        FlockFeature.of(world))
                .flatMap(List::stream)
                .toList();
    }
}
