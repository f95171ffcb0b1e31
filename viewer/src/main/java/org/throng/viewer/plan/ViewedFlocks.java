package org.throng.viewer.plan;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.viewer.looks.PersonPalette;

/** The flocks of a world, as the viewer needs them. Immutable. */
public final class ViewedFlocks {
    private final WorldSpec world;
    private final List<PopulationSpec> flocks;
    private final @Nullable Steered[] ofPopulation;

    ViewedFlocks(WorldSpec world) {
        this.world = world;
        flocks = world.getPopulationsList().stream()
                .filter(PopulationSpec::hasSteered)
                .toList();
        ofPopulation = new Steered[world.getPopulationsCount()];
        for (int index = 0; index < ofPopulation.length; index++) {
            PopulationSpec population = world.getPopulations(index);
            ofPopulation[index] = population.hasSteered() ? population.getSteered() : null;
        }
    }

    public List<PopulationSpec> flocks() {
        return flocks;
    }

    public boolean isFlock(int population) {
        return !flocks.isEmpty() && ofPopulation[population] != null;
    }

    /** Of a population that is a flock. */
    public Steered of(int population) {
        return Objects.requireNonNull(ofPopulation[population]);
    }

    /** Whether there are flocks and no people. */
    public boolean isAlone() {
        return !flocks.isEmpty() && flocks.size() == ofPopulation.length;
    }

    /** Whether there is nothing but flocks, and fish among them. The ground is then a sea bed. */
    public boolean isUnderWater() {
        return isAlone() && flocks.stream().anyMatch(flock -> flock.getSteered().getLook() == Steered.Look.FISH);
    }

    /** The greatest height above its ground that any flock reaches. */
    public double ceiling() {
        return flocks.stream()
                .mapToDouble(flock -> flock.getSteered().getHigh())
                .max()
                .orElse(0);
    }

    /** How high a level's holes rise as obstacles; 0 where people's buildings or nothing at all stand in them. */
    double columnHeight(int level) {
        return flocks.stream()
                .filter(flock ->
                        isAlone() && world.getAreas(flock.getFromArea()).getLevel() == level)
                .map(PopulationSpec::getSteered)
                .mapToDouble(flock -> flock.getOverWalls() ? 0 : flock.getHigh())
                .max()
                .orElse(0);
    }

    /** Rounded up to an even number, to be the top of a scale. */
    public double topSpeed() {
        return 2
                * Math.ceil(flocks.stream()
                                .mapToDouble(flock -> flock.getSteered().getTopSpeed())
                                .max()
                                .orElse(0)
                        / 2);
    }

    /** The paint that tells its role. */
    public int paint(Steered flock) {
        return PersonPalette.creature(flock.getRole(), isUnderWater());
    }
}
