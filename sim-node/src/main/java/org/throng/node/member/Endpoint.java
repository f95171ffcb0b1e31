package org.throng.node.member;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.throng.proto.BadInputException;

/** A host and a port. An IPv6 address keeps its brackets. */
public record Endpoint(String host, int port) {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Pattern HOST_AND_PORT = Pattern.compile("(.+):(\\d{1,5})");
    private static final Pattern HOST = Pattern.compile("[a-z0-9_.-]+|\\[[0-9a-f:.]+]");

    /** Akka compares hosts message by message, so each gets one spelling. */
    public Endpoint {
        host = host.toLowerCase(Locale.ROOT);
        if (host.equals("localhost")) {
            host = LOOPBACK;
        } else if (host.indexOf(':') != host.lastIndexOf(':') && !host.startsWith("[")) {
            host = "[" + host + "]";
        }
        if (!HOST.matcher(host).matches()) {
            throw new BadInputException("'" + host + "' is not a host name or address");
        }
        if (port < 0 || port > 65_535) {
            throw new BadInputException(port + " is not a port: one is from 0 to 65535");
        }
    }

    public static Endpoint parse(String text) {
        Matcher parts = HOST_AND_PORT.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException("'" + text + "' is not an address. Write HOST:PORT.");
        }
        return new Endpoint(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** Throws a {@link BadInputException} if the host is unknown. */
    public InetAddress address() {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new BadInputException("The host '" + host + "' is unknown", e);
        }
    }

    /** By its spelling, so that nothing is looked up. */
    public static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
