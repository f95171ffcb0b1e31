package org.throng.scenario.site;

import java.util.Collection;
import java.util.List;
import org.throng.engine.world.World;
import org.throng.proto.AreaSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.yaml.YamlFields;

/** Reads the keys of one feature of a scenario, in the order of these methods. One instance reads one scenario. */
public interface FeatureReader {
    /** What is being read, and what it is read into. */
    record Reading(
            YamlFields top,
            ScenarioLevels site,
            ScenarioFiles files,
            WorldSpec.Builder spec,
            Collection<String> warnings) {
        public List<String> areaNames() {
            return spec.getAreasList().stream().map(AreaSpec::getName).toList();
        }
    }

    /** Its keys at the top of a scenario. */
    default List<String> keys() {
        return List.of();
    }

    /** Its keys in a population. */
    default List<String> populationKeys() {
        return List.of();
    }

    /** Before areas and doors are fitted to the floor, which it may therefore change. */
    default void shape(Reading reading) {}

    /** After the areas and doors, and before the populations. */
    default void read(Reading reading) {}

    /** For each population, after its ordinary keys. */
    default void readPopulation(Reading reading, YamlFields fields, PopulationSpec.Builder population) {}

    /** After all populations. It may append steered ones. */
    default void finish(Reading reading) {}

    /** Once the levels, with their meshes, and the time step are written. */
    default void complete(Reading reading) {}

    /** Last, with the world that has been made. */
    default void check(Reading reading, World world) {}
}
