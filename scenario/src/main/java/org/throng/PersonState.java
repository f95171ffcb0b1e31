package org.throng;

/**
 * Somebody at one moment, in the scenario's own coordinates, in metres and seconds.
 *
 * @param z the height of their feet; of a fish or a bird, that of its middle
 * @param activity {@code walking}, {@code waiting}, {@code queuing}, {@code stuck}, {@code settled}, {@code riding} or
 *     {@code using}. Later releases may add others
 */
public record PersonState(
        int id,
        String population,
        String level,
        double x,
        double y,
        double z,
        double velocityX,
        double velocityY,
        String activity) {}
