package org.throng.scenario;

import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.scenario.plan.Wkt;
import org.throng.scenario.text.Text;
import org.throng.scenario.yaml.Item;

/** Reads a level's {@code plan}: a floor from a file. */
final class PlanReader {
    private PlanReader() {}

    static Geometry read(Item item, ScenarioFiles files) {
        Item file = item.isMap() ? item.fields("file").required("file") : item;
        String path = file.text();
        byte[] content = file.blame(() -> files.read(path));
        try {
            return Wkt.read(Text.decode(content));
        } catch (BadInputException mistake) {
            throw file.mistake("in " + path + ": " + mistake.getMessage());
        }
    }
}
