package org.throng.engine.routing.shortest;

/** A trip on a link, by the numbers of the mouths at which it begins and ends, and the length of the route from its start. */
record LinkTrip(int entry, int exit, double distance) {
    /** For a route that reaches its goal on the level that it is on. */
    static final LinkTrip NONE = new LinkTrip(-1, -1, 0);
}
