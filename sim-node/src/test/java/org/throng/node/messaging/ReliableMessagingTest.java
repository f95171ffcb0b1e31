package org.throng.node.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Packet;

class ReliableMessagingTest {
    private final List<Packet> wire = new ArrayList<>();
    private long nanos;
    private final ReliableMessaging ann = new ReliableMessaging("ann", 1000, wire::add, () -> nanos);
    private final ReliableMessaging bob = new ReliableMessaging("bob", 1000, wire::add, () -> nanos);

    private static ClusterMessage message(int number, int bytes) {
        return ClusterMessage.newBuilder()
                .setTerm(number)
                .setRun("x".repeat(bytes))
                .build();
    }

    @Test
    void messagesOfAnySizeArriveOnceAndInOrderOverABadWire() {
        Random random = new Random(1);
        List<ClusterMessage> sent = new ArrayList<>();
        List<ClusterMessage> received = new ArrayList<>();
        for (int round = 0; round < 20_000 && (round < 200 || received.size() < sent.size()); round++) {
            if (round < 200) {
                sent.add(message(round, round % 50 == 0 ? 300_000 : random.nextInt(3000)));
                ann.send("bob", sent.get(round));
            }
            nanos += 50_000_000;
            ann.flush();
            bob.flush();
            for (int deliveries = wire.size() / 2 + 1; deliveries > 0 && !wire.isEmpty(); deliveries--) {
                int index = random.nextInt(wire.size());
                Packet packet = random.nextInt(5) == 0 ? wire.get(index) : wire.remove(index);
                if (random.nextInt(5) != 0) {
                    received.addAll((packet.getTo().equals("bob") ? bob : ann).receive(packet));
                }
            }
        }
        assertThat(received).isEqualTo(sent);
    }

    @Test
    void messagesBetweenTwoFlushesShareAPacket() {
        ann.send("bob", message(1, 10));
        ann.send("bob", message(2, 10));
        ann.flush();
        assertThat(wire).hasSize(1);
        assertThat(bob.receive(wire.get(0))).containsExactly(message(1, 10), message(2, 10));
    }

    @Test
    void aSilentPeerIsSentNoMoreThanAWindowAndAForgottenOneNothing() {
        ann.send("bob", message(1, 5_000_000));
        ann.flush();
        assertThat(wire).hasSize(64);
        wire.clear();
        ann.forget("bob");
        ann.send("bob", message(2, 10));
        nanos += 60_000_000_000L;
        ann.flush();
        assertThat(wire).isEmpty();
    }

    @Test
    void packetsForAnEarlierProcessAtTheSameAddressAreIgnored() {
        ann.send("bob-before", message(1, 10));
        ann.flush();
        assertThat(bob.receive(wire.get(0))).isEmpty();
    }
}
