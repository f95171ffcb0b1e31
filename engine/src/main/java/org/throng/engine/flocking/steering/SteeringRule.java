package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;

/** One steering behaviour of one flock, after Reynolds (1999). Immutable, and so shared by all regions. */
public interface SteeringRule {
    /** Sets {@code change}, which starts as zero, to the change of velocity that the boid wishes for. */
    void steer(Boid boid, MutableVector change);
}
