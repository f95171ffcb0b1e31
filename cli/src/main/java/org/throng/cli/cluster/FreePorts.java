package org.throng.cli.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.throng.cli.console.CommandFailure;

/**
 * Finds ports on loopback for processes that are about to start, and may have to start again. They lie below the
 * range from which the system takes ports for outgoing connections, so that none is taken meanwhile.
 */
public final class FreePorts {
    private static final int LEAST = 12_000;
    private static final int MOST = 32_000;
    private static final int ATTEMPTS = 200;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private FreePorts() {}

    public static int next() {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(LEAST, MOST);
            if (isFree(port) && GIVEN.add(port)) {
                return port;
            }
        }
        throw new CommandFailure("Cannot find a free port on loopback");
    }

    static boolean isFree(int port) {
        try (ServerSocket trial = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
            return trial.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
