package org.throng.engine.world.objects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.WorldSpec;

/** The objects of a world, by what they offer and by the doors that they guard. Immutable. */
public final class InteractiveObjects {
    private final List<InteractiveObject> all;
    private final List<InteractiveObject> fixtures;
    private final @Nullable InteractiveObject[] gateOfDoor;
    private final Map<String, List<InteractiveObject>> offering = new HashMap<>();

    public InteractiveObjects(WorldSpec world, ConvexRooms rooms) {
        FacilitiesSpec spec = world.getFacilities();
        all = IntStream.range(0, spec.getObjectsCount())
                .mapToObj(index -> new InteractiveObject(index, spec, rooms))
                .toList();
        fixtures = all.stream().filter(facility -> !facility.isGate()).toList();
        gateOfDoor = new InteractiveObject[world.getDoorsCount()];
        gates().forEach(gate -> gateOfDoor[gate.spec.getTraversable().getDoor()] = gate);
        for (InteractiveObject fixture : fixtures) {
            Stream.of(fixture.usable, fixture.observable)
                    .filter(Objects::nonNull)
                    .map(ObjectUseRule::offers)
                    .filter(offer -> !offer.isEmpty())
                    .distinct()
                    .forEach(offer -> offering.computeIfAbsent(offer, none -> new ArrayList<>())
                            .add(fixture));
        }
    }

    public int count() {
        return all.size();
    }

    public InteractiveObject get(int index) {
        return all.get(index);
    }

    /** All but the gates, which come last. */
    public List<InteractiveObject> fixtures() {
        return fixtures;
    }

    public List<InteractiveObject> gates() {
        return all.subList(fixtures.size(), all.size());
    }

    public boolean hasGates() {
        return fixtures.size() < all.size();
    }

    /** For the {@code doorWay} of a passage. */
    public @Nullable InteractiveObject gateAt(int doorWay) {
        return doorWay < 0 ? null : gateOfDoor[doorWay / 2];
    }

    public List<InteractiveObject> offering(String offer) {
        return offering.getOrDefault(offer, List.of());
    }
}
