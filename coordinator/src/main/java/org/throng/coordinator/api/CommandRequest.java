package org.throng.coordinator.api;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.lockstep.Command;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;

/**
 * The body of {@code POST /api/runs/ID/commands}.
 *
 * @param ticks for {@code step}; 1 if absent
 * @param factor for {@code pace}; 1, real time, if absent
 * @param regions for a {@code resume} of a run that is not in the queue
 */
public record CommandRequest(
        @Nullable String command,
        @Nullable Long ticks,
        @Nullable Double factor,
        @Nullable Integer regions) {
    private static final String USAGE =
            "Send JSON such as {\"command\": \"pause\"}. The commands are pause, resume, step, pace and cancel.";

    public static CommandRequest of(String command) {
        return new CommandRequest(command, null, null, null);
    }

    static CommandRequest parse(byte[] body) {
        try {
            return Json.readStrictly(new String(body, StandardCharsets.UTF_8), CommandRequest.class);
        } catch (UncheckedIOException e) {
            throw new BadInputException("The command cannot be read: " + e.getMessage() + ". " + USAGE, e);
        }
    }

    Command toCommand() {
        return switch (Objects.requireNonNullElse(command, "")) {
            case "pause" -> Command.PAUSE;
            case "resume" -> Command.RESUME;
            case "cancel" -> Command.CANCEL;
            case "step" -> Command.step(Objects.requireNonNullElse(ticks, 1L));
            case "pace" -> Command.pace(Objects.requireNonNullElse(factor, 1.0));
            default -> throw new BadInputException("There is no such command. " + USAGE);
        };
    }
}
