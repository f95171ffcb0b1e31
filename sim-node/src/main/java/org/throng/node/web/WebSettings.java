package org.throng.node.web;

import java.util.List;
import org.throng.node.member.Endpoint;

/**
 * Where a process serves HTTP.
 *
 * @param bind port 0 picks a free one
 * @param hosts the names by which clients may call it, besides localhost and plain addresses; the first is announced
 */
public record WebSettings(Endpoint bind, List<String> hosts) {
    public static WebSettings onLoopback(int port) {
        return new WebSettings(new Endpoint(Endpoint.LOOPBACK, port), List.of(Endpoint.LOOPBACK));
    }

    public boolean isOnLoopback() {
        return bind.address().isLoopbackAddress();
    }
}
