package org.throng.engine.activity.travel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.objects.TrainPlatforms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.TrainDoor;

/** Where on a platform the current walker waits for a train. */
final class PlatformWaitingPlaces {
    /** People wait so far to the side of a door's middle at least, which leaves room for those who get off. */
    private static final double BESIDE_METRES = 1;

    private static final double SPREAD_METRES = 2;
    private static final double DEEPEST_METRES = 6;
    private static final int ATTEMPTS = 24;

    /** So many doors further along the platform, a door is less than half as likely to be chosen. */
    private static final double DOORS_WALKED = 8;

    private final WalkerCursor person;
    private final FacilitiesSpec spec;
    private final TrainPlatforms platforms;

    PlatformWaitingPlaces(WalkerCursor person) {
        this.person = person;
        spec = person.world.spec().getFacilities();
        platforms = person.world.platforms();
    }

    /** Beside a door, more likely a near one, as near to the train as the waiting area allows. Companions pick the same. */
    void pick(StepSpec step) {
        int platform = IntStream.range(0, platforms.count())
                .filter(each -> spec.getPlatforms(each).getDoorsArea() == step.getAreas(0))
                .findFirst()
                .orElseThrow();
        List<TrainDoor> doors = platforms.doorsOf(platform);
        ScenarioArea area = person.world.area(spec.getPlatforms(platform).getWaitingArea());
        int nearest = TrainDoorChoice.nearest(person, doors);
        double[] weights = IntStream.range(0, doors.size())
                .mapToDouble(door -> 1 / (1 + Math.abs(door - nearest) / DOORS_WALKED))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        List<Double> shares =
                Arrays.stream(weights).mapToObj(weight -> weight / sum).toList();
        KeyedRandom chance = person.world.chance();
        long bits = chance.bits(person.id(), person.tick(), RandomDrawPurpose.TRAIN_DOOR);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int door = attempt < ATTEMPTS / 2
                    ? chance.pick(shares, person.world.decider(person.id()), attempt / 4, RandomDrawPurpose.TRAIN_DOOR)
                    : nearest;
            if (tryPlace(doors.get(door), area, KeyedRandom.derive(bits, attempt))) {
                return;
            }
        }
    }

    private boolean tryPlace(TrainDoor door, ScenarioArea area, long bits) {
        double luck = 2 * KeyedRandom.unit(bits) - 1;
        double aside = Math.copySign(BESIDE_METRES, luck) + SPREAD_METRES * luck;
        double slack = KeyedRandom.unit(KeyedRandom.derive(bits, 0));
        float radius = person.agents.radius[person.row];
        for (double back = 0; back < DEEPEST_METRES; back += radius) {
            float x = (float) (door.getX() + (back + slack) * door.getAwayX() + aside * door.getAwayY());
            float y = (float) (door.getY() + (back + slack) * door.getAwayY() - aside * door.getAwayX());
            if (area.contains(x - slack * door.getAwayX(), y - slack * door.getAwayY())) {
                boolean isFree = area.contains(x, y)
                        && person.world.walls(area.level()).hasRoom(x, y, radius)
                        && person.canWalkStraightTo(x, y);
                if (isFree) {
                    person.agents.spotX[person.row] = x;
                    person.agents.spotY[person.row] = y;
                    person.agents.pace[person.row] = person.agents.freeSpeed[person.row];
                }
                return isFree;
            }
        }
        return false;
    }
}
