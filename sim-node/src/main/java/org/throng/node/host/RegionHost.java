package org.throng.node.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.throng.node.messaging.MessageSender;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.ClusterMessage;
import org.throng.proto.RunSetup;
import org.throng.recording.carrier.LogException;

/** A node's side of the protocol, as a state machine for one thread. It serves any number of runs side by side. */
public final class RegionHost {
    private final String name;
    private final MessageSender sender;
    private final RegionExecutor regions;
    private final NodeEnvironment environment;
    private final Map<String, NodeAgentLoadAndHandover> runs = new LinkedHashMap<>();

    public RegionHost(String name, MessageSender sender, RegionExecutor regions, NodeEnvironment environment) {
        this.name = name;
        this.sender = sender;
        this.regions = regions;
        this.environment = environment;
    }

    /** It ignores every message that is not of its run's latest term. */
    public void receive(String from, ClusterMessage message) {
        NodeAgentLoadAndHandover run = runs.get(message.getRun());
        long ahead = run == null ? 1 : message.getTerm() - run.term().number();
        if (message.hasLoad() || message.hasAssign()) {
            AssignmentTerm term = new AssignmentTerm(message.getRun(), message.getTerm(), from, sender);
            RunSetup setup = message.hasLoad()
                    ? message.getLoad().getSetup()
                    : message.getAssign().getSetup();
            if (ahead <= 0 || (run == null && !setup.hasWorld())) {
                // Either the sender has been replaced, or a power cut has taken an epoch from the log. Its recovery
                // will show which.
                term.fail(new LogException("it knows of a later epoch"));
                return;
            }
            runs.computeIfAbsent(
                            message.getRun(),
                            id -> new NodeAgentLoadAndHandover(name, term, setup, regions, environment))
                    .begin(term, message);
        } else if (run != null
                && message.hasDismiss()
                && (ahead >= 0 || from.equals(run.term().coordinator()))) {
            release(run);
        } else if (run != null && ahead == 0) {
            run.receive(message);
        }
    }

    public void receive(RegionId region, RegionReplyToHost reply) {
        NodeAgentLoadAndHandover run = runs.get(region.run());
        if (run != null) {
            run.receive(region, reply);
        }
    }

    /** Call on a timer, so that the coordinator hears of parts that were stored while nothing else happened. */
    public void poll() {
        runs.values().forEach(NodeAgentLoadAndHandover::poll);
    }

    /** A member has gone. If it was a run's coordinator, the next one starts from the log. */
    public void lose(String member) {
        List.copyOf(runs.values()).stream()
                .filter(run -> run.term().coordinator().equals(member))
                .forEach(this::release);
    }

    public void close() {
        List.copyOf(runs.values()).forEach(this::release);
    }

    public boolean isIdle() {
        return runs.isEmpty();
    }

    private void release(NodeAgentLoadAndHandover run) {
        runs.remove(run.term().run());
        run.drop();
    }
}
