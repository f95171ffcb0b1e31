package org.throng.engine.routing.shortest;

/** A trip on a link, by the numbers of the mouths at which it begins and ends, and the length of the route from its start. */
record Ride(int entry, int exit, double distance) {
    /** For a route that reaches its goal on the level that it is on. */
    static final Ride NONE = new Ride(-1, -1, 0);
}
