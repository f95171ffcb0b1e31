package org.throng.scenario.ifc;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.io.WKTWriter;
import org.throng.scenario.yaml.YamlValue;

/** Writes values as a scenario would give them, with the place of the line that names the model. */
final class GeneratedYaml {
    private final YamlValue place;

    GeneratedYaml(YamlValue place) {
        this.place = place;
    }

    YamlValue text(String text) {
        return place.withText(text);
    }

    YamlValue number(double value) {
        return text(String.format(Locale.ROOT, "%.4f", value));
    }

    YamlValue shape(Geometry shape) {
        return text(new WKTWriter().write(shape));
    }

    YamlValue line(LineSegment line) {
        return list(Stream.of(line.p0, line.p1)
                .map(point -> list(List.of(number(point.x), number(point.y))))
                .toList());
    }

    YamlValue list(List<YamlValue> items) {
        return new YamlValue(place.origin(), place.key(), null, items, null);
    }

    YamlValue map(Map<String, YamlValue> entries) {
        return new YamlValue(place.origin(), place.key(), null, null, new TreeMap<>(entries));
    }
}
