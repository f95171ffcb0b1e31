package org.throng.engine.world.links;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.LinkMode;
import org.throng.proto.PersonSpec;
import org.throng.proto.PersonType;

/**
 * What decides which ways somebody can take.
 *
 * @param isStepFree whether they can use neither stairs nor escalators
 * @param barredServices those that are kept for others, by {@link LevelLink#service}
 */
public record MobilityProfile(float radius, boolean isStepFree, Set<Integer> barredServices) {
    public MobilityProfile(float radius, boolean isStepFree) {
        this(radius, isStepFree, Set.of());
    }

    public static MobilityProfile of(PersonSpec person, int population, LevelLinks links) {
        return new MobilityProfile(
                (float) person.getRadius(),
                person.getType() == PersonType.PERSON_TYPE_WHEELCHAIR,
                links.all().stream()
                        .flatMap(link -> Stream.of(link, link.in(LinkMode.LINK_MODE_EVACUATION)))
                        .filter(link -> !link.serves(population))
                        .map(LevelLink::service)
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
