package org.throng.node.messaging;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.throng.proto.ClusterMessage;
import org.throng.proto.MessageBundle;
import org.throng.proto.Packet;

/** Both directions between two members: a sliding window with cumulative acknowledgements. */
final class ReliableChannel {
    /** Far below the 3,072 messages at which Akka's outbound queue starts to drop. */
    private static final int WINDOW_PACKETS = 64;

    private static final long FIRST_RESEND_NANOS = 300_000_000;
    private static final long LAST_RESEND_NANOS = 2_400_000_000L;
    private static final long ACKNOWLEDGE_NANOS = 50_000_000;
    private static final int RESENT_AT_ONCE = 8;

    private final Packet addressed;
    private final int chunkBytes;
    private final Consumer<Packet> wire;

    private final MessageBundle.Builder unsent = MessageBundle.newBuilder();
    private final Deque<Packet> waiting = new ArrayDeque<>();
    private final Deque<Packet> inFlight = new ArrayDeque<>();
    private long lastSequence;
    private long resendAtNanos;
    private long resendNanos = FIRST_RESEND_NANOS;

    private final Map<Long, Packet> early = new HashMap<>();
    private final List<ByteString> chunks = new ArrayList<>();
    private long received;
    private int unacknowledged;
    private long acknowledgeAtNanos;

    ReliableChannel(String self, String peer, int chunkBytes, Consumer<Packet> wire) {
        this.addressed = Packet.newBuilder().setFrom(self).setTo(peer).build();
        this.chunkBytes = chunkBytes;
        this.wire = wire;
    }

    void add(ClusterMessage message) {
        unsent.addMessages(message);
    }

    /** Returns the messages that this packet completes. */
    List<ClusterMessage> receive(Packet packet, long nowNanos) {
        while (!inFlight.isEmpty() && inFlight.getFirst().getSequence() <= packet.getAcknowledged()) {
            inFlight.removeFirst();
            resendNanos = FIRST_RESEND_NANOS;
            resendAtNanos = nowNanos + resendNanos;
        }
        if (packet.getSequence() == 0) {
            return List.of();
        }
        // A repeat is acknowledged too: it shows that the first acknowledgement was lost.
        if (unacknowledged++ == 0) {
            acknowledgeAtNanos = nowNanos + ACKNOWLEDGE_NANOS;
        }
        if (packet.getSequence() > received && packet.getSequence() <= received + WINDOW_PACKETS) {
            early.put(packet.getSequence(), packet);
        }
        List<ClusterMessage> messages = new ArrayList<>();
        for (Packet next = early.remove(received + 1); next != null; next = early.remove(received + 1)) {
            received++;
            chunks.add(next.getChunk());
            if (next.getLast()) {
                messages.addAll(joinChunks().getMessagesList());
            }
        }
        return messages;
    }

    private MessageBundle joinChunks() {
        try {
            return MessageBundle.parseFrom(ByteString.copyFrom(chunks));
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException(addressed.getTo() + " sent something that is not a bundle of messages", e);
        } finally {
            chunks.clear();
        }
    }

    /** Sends what the window has room for, and whatever is overdue. */
    void flush(long nowNanos) {
        cutUnsent();
        if (inFlight.isEmpty()) {
            resendAtNanos = nowNanos + resendNanos;
        } else if (nowNanos - resendAtNanos >= 0) {
            inFlight.stream().limit(RESENT_AT_ONCE).forEach(this::transmit);
            resendNanos = Math.min(2 * resendNanos, LAST_RESEND_NANOS);
            resendAtNanos = nowNanos + resendNanos;
        }
        while (!waiting.isEmpty() && inFlight.size() < WINDOW_PACKETS) {
            inFlight.addLast(waiting.removeFirst());
            transmit(inFlight.getLast());
        }
        // In lockstep an answer soon carries the acknowledgement, so one of its own is rarely needed.
        if (unacknowledged >= WINDOW_PACKETS / 4 || (unacknowledged > 0 && nowNanos - acknowledgeAtNanos >= 0)) {
            transmit(addressed);
        }
    }

    private void cutUnsent() {
        if (unsent.getMessagesCount() == 0) {
            return;
        }
        ByteString bytes = unsent.build().toByteString();
        unsent.clear();
        for (int from = 0, to; from < bytes.size(); from = to) {
            to = from + Math.min(chunkBytes, bytes.size() - from);
            waiting.addLast(addressed.toBuilder()
                    .setSequence(++lastSequence)
                    .setChunk(bytes.substring(from, to))
                    .setLast(to == bytes.size())
                    .build());
        }
    }

    private void transmit(Packet packet) {
        unacknowledged = 0;
        wire.accept(packet.toBuilder().setAcknowledged(received).build());
    }
}
