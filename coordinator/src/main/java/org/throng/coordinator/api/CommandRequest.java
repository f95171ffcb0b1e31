package org.throng.coordinator.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.board.MotivationOrders;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.board.SendOrders;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.scenario.orders.OrderReader;

/**
 * The body of {@code POST /api/runs/ID/commands}.
 *
 * @param ticks for {@code step}; 1 if absent
 * @param factor for {@code pace}; 1, real time, if absent
 * @param regions for a {@code resume} of a run that is not in the queue
 * @param at for a command that changes the run, the simulated second at which it is to act; at once if absent
 * @param object for {@code set}, with {@code setting} and {@code value}
 * @param person for {@code send}, with the place and how long to stay there
 * @param population for {@code motivate}, with {@code motivation}, and for {@code release}, with {@code count}
 * @param names for {@code open}, {@code close} and {@code stop}
 * @param exit for {@code evacuate}, as are those that follow, each as a scenario writes it
 */
public record CommandRequest(
        @Nullable String command,
        @Nullable Long ticks,
        @Nullable Double factor,
        @Nullable Integer regions,
        @Nullable Double at,
        @Nullable String object,
        @Nullable String setting,
        @Nullable String value,
        @Nullable Integer person,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable String level,
        @JsonProperty("wait") @Nullable Double stay,
        @Nullable String population,
        @Nullable String motivation,
        @Nullable List<String> names,
        @Nullable Object exit,
        @Nullable Object levels,
        @Nullable Object areas,
        @Nullable Object populations,
        @Nullable Object reaction,
        @Nullable Integer count) {
    private static final String USAGE =
            "Send JSON such as {\"command\": \"pause\"}. The commands are pause, resume, step, pace, cancel, set, send, motivate, evacuate, open, close, stop and release.";

    public CommandRequest(
            @Nullable String command, @Nullable Long ticks, @Nullable Double factor, @Nullable Integer regions) {
        this(
                command, ticks, factor, regions, null, null, null, null, null, null, null, null, null, null, null, null,
                null, null, null, null, null, null);
    }

    public static CommandRequest of(String command) {
        return new CommandRequest(command, null, null, null);
    }

    public static CommandRequest set(@Nullable Double at, String object, String setting, String value) {
        return new CommandRequest(
                ObjectSettingOrders.KIND,
                null,
                null,
                null,
                at,
                object,
                setting,
                value,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    public static CommandRequest send(int person, double x, double y, @Nullable String level, @Nullable Double stay) {
        return new CommandRequest(
                SendOrders.KIND,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                person,
                x,
                y,
                level,
                stay,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static CommandRequest parse(byte[] body) {
        try {
            return Json.readStrictly(new String(body, StandardCharsets.UTF_8), CommandRequest.class);
        } catch (UncheckedIOException e) {
            throw new BadInputException("The command cannot be read: " + e.getMessage() + ". " + USAGE, e);
        }
    }

    ControlCommand toCommand() {
        String kind = Objects.requireNonNullElse(command, "");
        if (at != null && !OrderValidation.isOrder(kind)) {
            throw new BadInputException("Only a command that changes the run takes 'at'");
        }
        return switch (kind) {
            case "pause" -> ControlCommand.PAUSE;
            case "resume" -> ControlCommand.RESUME;
            case "cancel" -> ControlCommand.CANCEL;
            case "step" -> ControlCommand.step(Objects.requireNonNullElse(ticks, 1L));
            case "pace" -> ControlCommand.pace(Objects.requireNonNullElse(factor, 1.0));
            case ObjectSettingOrders.KIND ->
                order(kind, List.of("object", "setting", "value"), Arrays.asList(object, setting, value));
            case SendOrders.KIND ->
                order(kind, List.of("person", "x", "y", "level", "wait"), Arrays.asList(person, x, y, level, stay));
            case MotivationOrders.KIND ->
                order(kind, List.of("population", "motivation"), Arrays.asList(population, motivation));
            case ClosureOrders.OPEN, ClosureOrders.CLOSE, ClosureOrders.STOP ->
                order(
                        kind,
                        List.of(ClosureOrders.NAMES),
                        Arrays.asList(names == null ? null : String.join("\n", names)));
            case ReleaseOrders.KIND -> order(kind, List.of("population", "count"), Arrays.asList(population, count));
            case EvacuationOrders.KIND -> evacuation();
            default -> throw new BadInputException("There is no such command. " + USAGE);
        };
    }

    private ControlCommand evacuation() {
        List<String> keys = List.of("exit", "levels", "areas", "populations", "reaction");
        List<@Nullable Object> values = Arrays.asList(exit, levels, areas, populations, reaction);
        Map<String, Object> given = new TreeMap<>();
        for (int k = 0; k < keys.size(); k++) {
            Object value = values.get(k);
            if (value != null) {
                given.put(keys.get(k), value);
            }
        }
        Map<String, String> arguments = OrderReader.evacuationOfOperator(Json.compact(given));
        return order(EvacuationOrders.KIND, List.copyOf(arguments.keySet()), List.copyOf(arguments.values()));
    }

    private ControlCommand order(String kind, List<String> names, List<? extends @Nullable Object> values) {
        Map<String, String> arguments = new TreeMap<>();
        for (int k = 0; k < names.size(); k++) {
            if (values.get(k) != null) {
                arguments.put(names.get(k), String.valueOf(values.get(k)));
            }
        }
        if (at != null) {
            arguments.put(ControlCommand.AT, at.toString());
        }
        return new ControlCommand(kind, arguments);
    }
}
