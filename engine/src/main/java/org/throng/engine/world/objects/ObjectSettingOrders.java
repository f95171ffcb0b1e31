package org.throng.engine.world.objects;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.Order;

/** The order {@code set}, which changes one setting of an object, or of all in a row. */
public final class ObjectSettingOrders {
    public static final String KIND = "set";
    /** Every object has these, besides its own. */
    public static final List<String> COMMON = List.of("open", "direction", "duration");

    private static final double LONGEST_SECONDS = 86_400;

    private ObjectSettingOrders() {}

    /**
     * The objects that the order changes, each with its new state.
     *
     * @throws BadInputException if it makes no sense
     */
    public static SortedMap<Integer, ObjectState> apply(FacilitiesSpec spec, List<ObjectState> states, Order order) {
        String name = OrderArguments.text(order, "object");
        SortedMap<Integer, ObjectState> changed = new TreeMap<>();
        for (int index = 0; index < spec.getObjectsCount(); index++) {
            ObjectSpec object = spec.getObjects(index);
            if (object.getName().equals(name) || object.getRow().equals(name)) {
                changed.put(
                        index,
                        change(object, states.get(index).toBuilder(), order).build());
            }
        }
        if (changed.isEmpty()) {
            throw new BadInputException("there is no object named '" + name + "'");
        }
        return changed;
    }

    private static ObjectState.Builder change(ObjectSpec object, ObjectState.Builder state, Order order) {
        String setting = OrderArguments.text(order, "setting");
        String word = OrderArguments.text(order, "value").toLowerCase(Locale.ROOT);
        if (setting.equals("open")) {
            return state.clearThrownOpen()
                    .setClosed(
                            switch (word) {
                                case "true", "yes" -> false;
                                case "false", "no" -> true;
                                default ->
                                    throw new BadInputException("'open' must be true or false, not '" + word + "'");
                            });
        }
        if (setting.equals("duration")) {
            return state.setSeconds(OrderArguments.number(order, "value", 0, LONGEST_SECONDS));
        }
        if (setting.equals("direction") && object.hasTraversable()) {
            return state.setDirection(
                    switch (word) {
                        case "forward" -> ObjectState.Direction.FORWARD;
                        case "backward" -> ObjectState.Direction.BACKWARD;
                        case "both" -> ObjectState.Direction.BOTH;
                        default ->
                            throw new BadInputException(
                                    "'direction' must be forward, backward or both, not '" + word + "'");
                    });
        }
        int index = object.getSettingNamesList().indexOf(setting);
        if (index < 0) {
            throw new BadInputException("object '" + object.getName() + "' has no setting '" + setting + "'; it has "
                    + Stream.concat(
                                    COMMON.stream()
                                            .filter(name -> object.hasTraversable() || !name.equals("direction")),
                                    object.getSettingNamesList().stream())
                            .collect(Collectors.joining(", ")));
        }
        return state.setSettings(index, OrderArguments.whole(order, "value"));
    }
}
