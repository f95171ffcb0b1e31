import java.util.Map;
import org.throng.plugin.Vector3;
import org.throng.plugin.Walker;
import org.throng.plugin.Walking;
import org.throng.plugin.WalkingPlugin;

/** A walking model in a few lines: people turn away from those who are near, and keep a time gap to whoever is ahead. */
public final class KeepDistance implements WalkingPlugin {
    @Override
    public String name() {
        return "keep-distance";
    }

    @Override
    public Map<String, Double> settings() {
        return Map.of("distance", 0.3, "timeGap", 1.0);
    }

    @Override
    public Walking create(Map<String, Double> settings) {
        double distance = settings.get("distance");
        double timeGap = settings.get("timeGap");
        if (distance <= 0 || timeGap <= 0) {
            throw new IllegalArgumentException("'distance' and 'timeGap' must be above 0");
        }
        return walker -> {
            if (walker.desiredVelocity().length() == 0) {
                return Vector3.ZERO;
            }
            Vector3 direction = direction(walker, distance);
            return direction.times(Math.min(walker.desiredVelocity().length(), gapAhead(walker, direction) / timeGap));
        };
    }

    private static Vector3 direction(Walker walker, double distance) {
        Vector3 sum = unit(walker.desiredVelocity());
        for (int neighbour = 0; neighbour < walker.neighbours(); neighbour++) {
            double nearness = Math.max(0, 1 - gapTo(walker, neighbour) / distance);
            sum = sum.minus(unit(walker.offsetOf(neighbour)).times(nearness * nearness));
        }
        return unit(sum);
    }

    private static double gapAhead(Walker walker, Vector3 direction) {
        double least = Double.POSITIVE_INFINITY;
        for (int neighbour = 0; neighbour < walker.neighbours(); neighbour++) {
            Vector3 offset = walker.offsetOf(neighbour);
            double ahead = offset.x() * direction.x() + offset.y() * direction.y();
            double aside = offset.y() * direction.x() - offset.x() * direction.y();
            if (ahead > 0 && Math.abs(aside) < walker.radius()) {
                least = Math.min(least, Math.max(0, gapTo(walker, neighbour)));
            }
        }
        return least;
    }

    private static double gapTo(Walker walker, int neighbour) {
        return walker.offsetOf(neighbour).length() - walker.radius() - walker.radiusOf(neighbour);
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.length() == 0 ? vector : vector.times(1 / vector.length());
    }
}
