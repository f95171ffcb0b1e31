package org.throng.node.messaging;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Packet;

/**
 * Makes a {@link MessageSender} of a wire that loses, repeats and reorders packets and refuses large ones. All messages to one
 * member between two calls of {@link #flush} travel together. A member's name must never be used by a second process.
 * Not thread-safe.
 */
public final class ReliableMessaging implements MessageSender {
    /** Half of what Akka lets through. */
    public static final int CHUNK_BYTES = 128 << 10;

    private final String self;
    private final int chunkBytes;
    private final Consumer<Packet> wire;
    private final LongSupplier nanos;
    private final Map<String, ReliableChannel> channels = new LinkedHashMap<>();
    private final Set<String> gone = new HashSet<>();

    public ReliableMessaging(String self, int chunkBytes, Consumer<Packet> wire, LongSupplier nanos) {
        this.self = self;
        this.chunkBytes = chunkBytes;
        this.wire = wire;
        this.nanos = nanos;
    }

    @Override
    public void send(String to, ClusterMessage message) {
        if (!gone.contains(to)) {
            linkTo(to).add(message);
        }
    }

    /** Returns the messages from the packet's sender that can now be read. */
    public List<ClusterMessage> receive(Packet packet) {
        if (!packet.getTo().equals(self) || gone.contains(packet.getFrom())) {
            return List.of();
        }
        return linkTo(packet.getFrom()).receive(packet, nanos.getAsLong());
    }

    /** Call after handling each input, and on a timer. */
    public void flush() {
        long now = nanos.getAsLong();
        for (ReliableChannel channel : channels.values()) {
            channel.flush(now);
        }
    }

    /** Drops what waits for a member that has gone, and ignores it from now on. */
    public void forget(String member) {
        channels.remove(member);
        gone.add(member);
    }

    private ReliableChannel linkTo(String peer) {
        return channels.computeIfAbsent(peer, name -> new ReliableChannel(self, name, chunkBytes, wire));
    }
}
