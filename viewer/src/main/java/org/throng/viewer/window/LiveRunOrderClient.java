package org.throng.viewer.window;

/**
 * Gives orders to live runs. Each call may wait for the network, and returns the tick at which the order acts. A
 * refusal is an exception whose message is for the user.
 */
public interface LiveRunOrderClient {
    /** Changes a setting of an object, or of a whole row. */
    int set(String runId, String object, String setting, String value);

    /** Sends somebody to a place, which is in the scenario's own coordinates. */
    int send(String runId, int person, double x, double y, String level);
}
