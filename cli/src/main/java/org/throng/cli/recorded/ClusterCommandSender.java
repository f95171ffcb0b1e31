package org.throng.cli.recorded;

import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.viewer.window.LiveRunOrderClient;

/** Takes the viewer's orders to a coordinator. */
record ClusterCommandSender(ApiClient api) implements LiveRunOrderClient {
    @Override
    public int set(String runId, String object, String setting, String value) {
        return api.command(runId, CommandRequest.set(null, object, setting, value));
    }

    @Override
    public int send(String runId, int person, double x, double y, String level) {
        return api.command(runId, CommandRequest.send(person, x, y, level, null));
    }
}
