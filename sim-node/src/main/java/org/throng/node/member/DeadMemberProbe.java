package org.throng.node.member;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.DaemonThreads;

/**
 * Tells a member that is dead from one that is slow. The system refuses connections to a process that has gone, and
 * accepts them for one that is frozen or busy. So a killed member need not be waited for.
 */
final class DeadMemberProbe {
    /** Nodes write twice a second. */
    private static final long QUIET_NANOS = 700_000_000;

    private static final long RETRY_NANOS = 300_000_000;
    private static final int CONNECT_MILLIS = 1000;

    private final Map<String, Long> dueNanos = new HashMap<>();
    private final Set<String> probing = ConcurrentHashMap.newKeySet();
    private final Set<String> refusing = ConcurrentHashMap.newKeySet();

    void heard(String member) {
        dueNanos.put(member, System.nanoTime() + QUIET_NANOS);
    }

    /** Tries the nodes that have fallen quiet, and returns those that have refused so far. It does not wait. */
    Set<String> deadAmong(MembershipView membershipView) {
        dueNanos.keySet().removeIf(name -> !membershipView.has(name));
        refusing.removeIf(name -> !membershipView.has(name));
        long now = System.nanoTime();
        for (MembershipView.Peer node : membershipView.withRole(MemberRole.NODE)) {
            String name = node.name();
            if (now - dueNanos.getOrDefault(name, now + 1) >= 0 && probing.add(name)) {
                dueNanos.put(name, now + RETRY_NANOS);
                DaemonThreads.start("throng-port-probe", () -> probe(name));
            }
        }
        return Set.copyOf(refusing);
    }

    private void probe(String name) {
        Endpoint member = Endpoint.parse(MembershipView.addressOf(name));
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(member.address(), member.port()), CONNECT_MILLIS);
        } catch (ConnectException refused) {
            refusing.add(name);
        } catch (IOException | BadInputException unreachable) {
            // That may pass, so it is left to the failure detector.
        } finally {
            probing.remove(name);
        }
    }
}
