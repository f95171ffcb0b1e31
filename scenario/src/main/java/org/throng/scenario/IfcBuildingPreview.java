package org.throng.scenario;

import java.util.List;
import java.util.Map;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.ifc.model.IfcFile;
import org.throng.scenario.yaml.YamlValue;

/**
 * A first look at an IFC model.
 *
 * @param world the building, with no people
 * @param notes all that was skipped or could not be joined
 */
public record IfcBuildingPreview(WorldSpec world, List<String> notes) {
    public static boolean fits(String path, byte[] content) {
        return IfcFile.fits(path, content);
    }

    /** The path is only for messages. */
    public static IfcBuildingPreview of(String path, byte[] content) {
        YamlValue file = new YamlValue(path, "model", path, null, null);
        String place = file.remark("in " + path + ": ");
        try {
            ScenarioReader reader = new ScenarioReader(
                    new YamlValue(path, "scenario", null, null, Map.of("model", file)),
                    any -> content,
                    WorldSpec.newBuilder());
            WorldSpec world = reader.readWorld().spec();
            return new IfcBuildingPreview(
                    world,
                    reader.modelWarnings(true).stream()
                            .map(note -> note.substring(place.length()))
                            .toList());
        } catch (BadInputException refused) {
            throw new BadInputException(String.valueOf(refused.getMessage()).replace(place, path + ": "));
        }
    }
}
