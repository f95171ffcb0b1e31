package org.throng.engine.world.orders;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.Distribution;
import org.throng.proto.Order;
import org.throng.proto.StepSpec;
import org.throng.proto.TriggerSpec;
import org.throng.proto.WorldSpec;

/** The steps that an evacuation puts in the place of anybody's journey. Their numbers lie above those of every journey. */
public final class EvacuationSteps {
    /** Go to a refuge, find a place in it, and stay. */
    public static final int TO_REFUGE = 1 << 24;

    public static final int INTO_REFUGE = TO_REFUGE + 1;
    public static final int STAY = TO_REFUGE + 2;

    /** Leave by the exits of the first evacuation; those of later ones follow. */
    public static final int FIRST_EXIT = TO_REFUGE + 3;

    /** That of the order. */
    public static final String KIND = "evacuate";

    private static final double SETTLING_SECONDS = 10;

    private final StepSpec[] refugeSteps;

    public EvacuationSteps(WorldSpec world) {
        refugeSteps = new StepSpec[] {
            StepSpec.newBuilder()
                    .addAllAreas(IntStream.range(0, world.getAreasCount())
                            .filter(area -> world.getAreas(area).getRefuge())
                            .boxed()
                            .toList())
                    .addNext(INTO_REFUGE)
                    .build(),
            StepSpec.newBuilder()
                    .setKind(StepSpec.Kind.WAIT)
                    .setWaitSeconds(
                            Distribution.newBuilder().setMin(SETTLING_SECONDS).setMax(SETTLING_SECONDS))
                    .addNext(STAY)
                    .build(),
            StepSpec.newBuilder().setKind(StepSpec.Kind.WAIT).addNext(STAY).build()
        };
    }

    /** The scenario's orders to evacuate, by time or by condition. */
    public static Stream<Order> ordersOf(WorldSpec world) {
        return Stream.concat(
                        world.getOrdersList().stream(),
                        world.getTriggersList().stream().map(TriggerSpec::getOrder))
                .filter(order -> order.getKind().equals(KIND));
    }

    /** The areas that those name as exits. */
    public static List<Integer> namedExits(WorldSpec world) {
        List<String> names = ordersOf(world)
                .flatMap(order -> OrderArguments.names(order, "exit").stream())
                .toList();
        return OrderArguments.named(names, "area", world.getAreasList(), AreaSpec::getName, AreaSpec::getPartOf);
    }

    /** Whether somebody on this step has heard an alarm. */
    public static boolean includes(int step) {
        return step >= TO_REFUGE;
    }

    /** Whether they have given up leaving by themselves. */
    public static boolean shelters(int step) {
        return step >= TO_REFUGE && step < FIRST_EXIT;
    }

    public StepSpec get(int step, Board board) {
        return step < FIRST_EXIT
                ? refugeSteps[step - TO_REFUGE]
                : board.getEvacuations(step - FIRST_EXIT).getExit();
    }
}
