package org.throng.node.web;

import java.util.List;
import org.throng.recording.Version;

/** The answer to {@code GET /health}. The status is {@code up}, with code 200, or {@code down}, with 503. */
public record Health(String status, String role, String version, List<String> problems) {
    public static Health up(String role) {
        return new Health("up", role, Version.CURRENT, List.of());
    }

    public static Health down(String role, String problem) {
        return new Health("down", role, Version.CURRENT, List.of(problem));
    }
}
