package org.throng.coordinator.fake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.BiConsumer;
import org.throng.node.messaging.ReliableMessaging;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Packet;

/** Simulated time, and a wire that drops, repeats, delays and so reorders. A seed replays everything. */
final class FakeNetwork {
    static final long MILLI = 1_000_000;

    private static final long POLL_NANOS = 40 * MILLI;

    private record Event(long nanos, long order, Runnable action) {}

    /** A process. Whatever it does goes through {@link #after}, so that a dead one does nothing. */
    final class FakeProcess {
        final String name;
        final ReliableMessaging messaging;
        BiConsumer<String, ClusterMessage> reader = (from, message) -> {};
        boolean dead;
        long frozenUntil;
        long cutOffUntil;

        private FakeProcess(String name) {
            this.name = name;
            messaging = new ReliableMessaging(name, chunkBytes, packet -> transmit(this, packet), () -> now);
        }

        void after(long delayNanos, Runnable action) {
            FakeNetwork.this.after(delayNanos, () -> {
                if (!dead && now < frozenUntil) {
                    after(frozenUntil - now, action);
                } else if (!dead) {
                    action.run();
                    messaging.flush();
                }
            });
        }

        void poll(Runnable action) {
            after(POLL_NANOS, () -> {
                action.run();
                poll(action);
            });
        }
    }

    final Random random;
    long now;
    int dropped;
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::nanos).thenComparingLong(Event::order));
    private final Map<String, FakeProcess> processes = new HashMap<>();
    private final double loss;
    private final int chunkBytes;
    private long scheduled;

    FakeNetwork(Random random, double loss) {
        this.random = random;
        this.loss = loss;
        chunkBytes = 500 + random.nextInt(8000);
    }

    FakeProcess start(String role) {
        FakeProcess process = new FakeProcess(role + "-" + processes.size());
        processes.put(process.name, process);
        return process;
    }

    void after(long delayNanos, Runnable action) {
        events.add(new Event(now + delayNanos, scheduled++, action));
    }

    /** Mostly short, and now and then twenty times as long. */
    long delay(long typicalNanos) {
        return (long) (random.nextDouble() * typicalNanos * (random.nextInt(20) == 0 ? 20 : 1));
    }

    void runNext() {
        Event next = events.remove();
        now = next.nanos();
        next.action().run();
    }

    private void transmit(FakeProcess from, Packet packet) {
        assertThat(packet.getChunk().size()).isLessThanOrEqualTo(chunkBytes);
        FakeProcess to = processes.get(packet.getTo());
        if (random.nextDouble() < loss || now < from.cutOffUntil || now < to.cutOffUntil) {
            dropped++;
            return;
        }
        for (int copies = random.nextDouble() < loss ? 2 : 1; copies > 0; copies--) {
            to.after(
                    delay(10 * MILLI),
                    () -> to.messaging.receive(packet).forEach(message -> to.reader.accept(from.name, message)));
        }
    }
}
