package org.throng.engine.world;

import org.throng.engine.walking.WalkingModel;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;

/** The people of one type within one population: all that they have in common. */
public record AgentKind(
        int populationIndex, PopulationSpec population, PersonSpec person, MobilityProfile body, WalkingModel model) {
    public static final double SMALLEST_RADIUS = 0.11;
    public static final float LARGEST_RADIUS = 0.5f;

    public float radius() {
        return (float) person.getRadius();
    }

    /** Whether it has a journey and a walking model, or else is moved by steering. */
    public boolean isWalker() {
        return !population.hasSteered();
    }
}
