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
 * @param barredServices those that are kept for others, by {@link Link#service}
 */
public record Body(float radius, boolean isStepFree, Set<Integer> barredServices) {
    public Body(float radius, boolean isStepFree) {
        this(radius, isStepFree, Set.of());
    }

    public static Body of(PersonSpec person, int population, Links links) {
        return new Body(
                (float) person.getRadius(),
                person.getType() == PersonType.PERSON_TYPE_WHEELCHAIR,
                links.all().stream()
                        .flatMap(link -> Stream.of(link, link.in(LinkMode.LINK_MODE_EVACUATION)))
                        .filter(link -> !link.serves(population))
                        .map(Link::service)
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
