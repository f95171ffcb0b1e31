package org.throng.scenario.flocks;

import java.util.Map;
import org.throng.plugin.Steering;
import org.throng.plugin.SteeringPlugin;
import org.throng.plugin.Vector3;

/** An example of a steering plugin: it circles a point anticlockwise. */
public final class OrbitPlugin implements SteeringPlugin {
    @Override
    public String name() {
        return "orbit";
    }

    @Override
    public Map<String, Double> settings() {
        return Map.of("x", 0.0, "y", 0.0, "radius", 5.0);
    }

    @Override
    public Steering create(Map<String, Double> settings) {
        double x = settings.getOrDefault("x", 0.0);
        double y = settings.getOrDefault("y", 0.0);
        double radius = settings.getOrDefault("radius", 0.0);
        if (radius <= 0) {
            throw new IllegalArgumentException("'radius' must be above 0");
        }
        return member -> {
            Vector3 out =
                    new Vector3(member.position().x() - x, member.position().y() - y, 0);
            Vector3 way = new Vector3(-out.y(), out.x(), 0).plus(out.times(3 * (1 - out.length() / radius)));
            return way.times(member.cruisingSpeed() / (way.length() + 1e-9)).minus(member.velocity());
        };
    }
}
