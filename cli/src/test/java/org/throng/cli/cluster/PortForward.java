package org.throng.cli.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.throng.recording.carrier.DaemonThreads;

/** Passes connections on from one port on loopback to another, as a container's host does. */
final class PortForward implements AutoCloseable {
    private final ServerSocket front = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    PortForward(int to) throws IOException {
        DaemonThreads.start("forward", () -> {
            while (!front.isClosed()) {
                try {
                    connect(front.accept(), to);
                } catch (IOException refusedOrClosed) {
                    // The client sees its connection end.
                }
            }
        });
    }

    private static void connect(Socket client, int to) throws IOException {
        try {
            Socket server = new Socket(InetAddress.getLoopbackAddress(), to);
            DaemonThreads.start("forward-in", () -> copy(client, server));
            DaemonThreads.start("forward-out", () -> copy(server, client));
        } catch (IOException e) {
            client.close();
            throw e;
        }
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // Both are closed.
        }
    }

    int port() {
        return front.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        front.close();
    }
}
