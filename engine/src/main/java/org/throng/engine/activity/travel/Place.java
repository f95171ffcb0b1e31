package org.throng.engine.activity.travel;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Atlas;
import org.throng.engine.world.passages.Crossings;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.World;
import org.throng.proto.FacilitiesSpec;

/** What travellers can know of a world: its atlas, its objects and where its goals lie. Thread-safe. */
public final class Place {
    final World world;
    final FacilitiesSpec spec;
    final Atlas atlas;
    final Crossings crossings;
    final List<Facility> facilities;
    /** All but the gates, which come last. */
    final List<Facility> fixtures;

    final Goals goals;
    private final @Nullable Facility[] gateOfDoor;

    Place(World world) {
        this.world = world;
        spec = world.spec().getFacilities();
        atlas = new Atlas(world.spec(), world.mesh());
        crossings = atlas.crossings();
        facilities = IntStream.range(0, spec.getObjectsCount())
                .mapToObj(index -> new Facility(index, spec, atlas))
                .toList();
        fixtures = facilities.stream().filter(facility -> !facility.isGate()).toList();
        gateOfDoor = new Facility[world.spec().getDoorsCount()];
        facilities.stream()
                .filter(Facility::isGate)
                .forEach(gate -> gateOfDoor[gate.spec.getTraversable().getDoor()] = gate);
        goals = new Goals(world, atlas, fixtures);
    }

    Mind newMind() {
        return new Mind(spec.getVariablesCount(), crossings.borderCount(), gateOfDoor.length, fixtures.size());
    }

    boolean hasGates() {
        return fixtures.size() < facilities.size();
    }

    @Nullable
    Facility gateAt(int doorWay) {
        return doorWay < 0 ? null : gateOfDoor[doorWay / 2];
    }

    /** The groups that can be reached from the area, with every gate open and set to its first direction. */
    public BitSet reachableFrom(int area) {
        return atlas.reachable(groupsOf(area), crossing -> {
            Facility gate = gateAt(crossing.doorWay());
            return gate == null
                    || Facility.takes(
                            gate.spec.getStart().toBuilder().setClosed(false).build(), crossing.doorWay() % 2);
        });
    }

    public BitSet groupsOf(int area) {
        BitSet groups = new BitSet();
        goals.anchors(area).forEach(anchor -> groups.set(anchor.group()));
        return groups;
    }

    public List<Facility> offering(String offer) {
        return goals.offering(offer);
    }
}
