package org.throng.scenario.streets;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.proto.AreaSpec;
import org.throng.proto.Ring;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** A named shape on a level, and where it was written. */
record StreetShapeOnLevel(String name, int level, Geometry shape, YamlValue item) {
    /** The keys that give a shape, and these. */
    static String[] keysAnd(String... more) {
        return Stream.concat(Stream.of("box", "shape", "layer", "block", "part", "level"), Stream.of(more))
                .toArray(String[]::new);
    }

    /** The shape that the fields give, clipped to the floor. */
    static StreetShapeOnLevel read(String what, String name, YamlFields fields, ScenarioLevels site) {
        fields.optional("level").ifPresent(site::floorNamed);
        return new StreetShapeOnLevel(name, site.level(fields), site.places().shape(fields), fields.item())
                .onFloor(what, site);
    }

    static StreetShapeOnLevel of(AreaSpec area, YamlValue item) {
        return new StreetShapeOnLevel(area.getName(), area.getLevel(), PolygonOperations.of(area), item);
    }

    StreetShapeOnLevel onFloor(String what, ScenarioLevels site) {
        StreetShapeOnLevel clipped = within(site.floor(level));
        if (clipped.isEmpty()) {
            throw item.mistake(what + " '" + name + "' lies outside the floor of level '" + site.nameOf(level) + "'");
        }
        return clipped;
    }

    StreetShapeOnLevel within(Geometry other) {
        return new StreetShapeOnLevel(name, level, PolygonOperations.intersect(shape, other), item);
    }

    StreetShapeOnLevel without(Geometry other) {
        return new StreetShapeOnLevel(name, level, PolygonOperations.subtract(shape, other), item);
    }

    /** Slivers that rounding leaves along a shared edge count for nothing. */
    boolean isEmpty() {
        return shape.getArea() <= 1e-4 * shape.getLength();
    }

    AreaSpec spec() {
        List<Ring> rings = PolygonOperations.rings(shape);
        return AreaSpec.newBuilder()
                .setName(name)
                .setLevel(level)
                .addAllRings(rings)
                .setTriangles(item.blame(() -> Triangulator.cover(rings)))
                .build();
    }
}
