package org.throng.node.host;

import org.slf4j.LoggerFactory;
import org.throng.node.messaging.MessageSender;
import org.throng.proto.BadInputException;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Failed;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LostRecordException;

/** One cut of one run under one coordinator. It stamps the messages that the node sends meanwhile. */
record AssignmentTerm(String run, long number, String coordinator, MessageSender sender) {
    void send(String to, ClusterMessage.Builder message) {
        sender.send(to, message.setRun(run).setTerm(number).build());
    }

    void report(ClusterMessage.Builder message) {
        send(coordinator, message);
    }

    boolean isOfEpoch(AssignmentTerm other) {
        return number >> Integer.SIZE == other.number >> Integer.SIZE;
    }

    void fail(Throwable cause) {
        report(ClusterMessage.newBuilder()
                .setFailed(Failed.newBuilder()
                        .setCause(describe(cause))
                        .setOfLog(cause instanceof LogException || cause instanceof LostRecordException)));
    }

    private static String describe(Throwable cause) {
        if (cause instanceof LogException || cause instanceof BadInputException) {
            return String.valueOf(cause.getMessage());
        }
        if (cause instanceof OutOfMemoryError) {
            return "A heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB is out of memory. Allow more, as in JAVA_OPTS=-Xmx8g, or spread the run over more nodes";
        }
        LoggerFactory.getLogger(AssignmentTerm.class).error("A fault in Throng", cause);
        StackTraceElement[] trace = cause.getStackTrace();
        return "A fault in Throng: " + cause + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
