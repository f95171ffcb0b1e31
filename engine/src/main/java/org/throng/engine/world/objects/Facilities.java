package org.throng.engine.world.objects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Rooms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.WorldSpec;

/** The objects of a world, by what they offer and by the doors that they guard. Immutable. */
public final class Facilities {
    private final List<Facility> all;
    private final List<Facility> fixtures;
    private final @Nullable Facility[] gateOfDoor;
    private final Map<String, List<Facility>> offering = new HashMap<>();

    public Facilities(WorldSpec world, Rooms rooms) {
        FacilitiesSpec spec = world.getFacilities();
        all = IntStream.range(0, spec.getObjectsCount())
                .mapToObj(index -> new Facility(index, spec, rooms))
                .toList();
        fixtures = all.stream().filter(facility -> !facility.isGate()).toList();
        gateOfDoor = new Facility[world.getDoorsCount()];
        gates().forEach(gate -> gateOfDoor[gate.spec.getTraversable().getDoor()] = gate);
        for (Facility fixture : fixtures) {
            Stream.of(fixture.usable, fixture.observable)
                    .filter(Objects::nonNull)
                    .map(Interaction::offers)
                    .filter(offer -> !offer.isEmpty())
                    .distinct()
                    .forEach(offer -> offering.computeIfAbsent(offer, none -> new ArrayList<>())
                            .add(fixture));
        }
    }

    public int count() {
        return all.size();
    }

    public Facility get(int index) {
        return all.get(index);
    }

    /** All but the gates, which come last. */
    public List<Facility> fixtures() {
        return fixtures;
    }

    public List<Facility> gates() {
        return all.subList(fixtures.size(), all.size());
    }

    public boolean hasGates() {
        return fixtures.size() < all.size();
    }

    /** For the {@code doorWay} of a passage. */
    public @Nullable Facility gateAt(int doorWay) {
        return doorWay < 0 ? null : gateOfDoor[doorWay / 2];
    }

    public List<Facility> offering(String offer) {
        return offering.getOrDefault(offer, List.of());
    }
}
