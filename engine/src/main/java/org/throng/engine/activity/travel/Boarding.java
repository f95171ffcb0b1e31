package org.throng.engine.activity.travel;

import java.util.List;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.Mind;
import org.throng.engine.routing.knowledge.Mind.Field;
import org.throng.engine.routing.knowledge.Person;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Clock;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.Purpose;
import org.throng.proto.Event;
import org.throng.proto.FacilitiesReport;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.TrainSpec;

/** Catching a train: choosing one, waiting for it, and taking the next if it has gone. */
final class Boarding {
    /** People allow so much on top of the walk when they choose a train. */
    private static final double MARGIN_SECONDS = 45;

    private final Person person;
    private final Mind mind;
    private final FacilitiesSpec spec;
    private final Clock clock;
    private final Bearing bearing = new Bearing();

    Boarding(Person person) {
        this.person = person;
        mind = person.mind;
        spec = person.world.spec().getFacilities();
        clock = person.world.clock();
    }

    /** The step that leads to the chosen train's platform; NONE if no train is left. */
    int choose(StepSpec step) {
        double now = clock.secondsAt(person.tick());
        List<Integer> trains = step.getTrainsList().stream()
                .filter(train -> spec.getTrains(train).getDepartsSeconds() > now)
                .toList();
        if (mind.get(Field.TRAIN) != Mind.NONE) {
            trains = to(spec.getTrains(mind.get(Field.TRAIN)).getDestination(), trains);
        }
        if (trains.isEmpty()) {
            return Agents.NONE;
        }
        List<Integer> easy = trains.stream()
                .filter(train -> spec.getTrains(train).getDepartsSeconds() > now + walkSeconds(train) + MARGIN_SECONDS)
                .toList();
        List<Integer> choice = easy.isEmpty() ? trains : easy;
        World world = person.world;
        double luck = world.chance().uniform(world.decider(person.id()), person.agents.step[person.row], Purpose.TRAIN);
        List<String> destinations = choice.stream()
                .map(train -> spec.getTrains(train).getDestination())
                .distinct()
                .sorted()
                .toList();
        int train =
                to(destinations.get((int) (luck * destinations.size())), choice).get(0);
        mind.set(Field.TRAIN, train);
        return step.getNext(spec.getTrains(train).getPlatform());
    }

    private List<Integer> to(String destination, List<Integer> trains) {
        return trains.stream()
                .filter(train -> spec.getTrains(train).getDestination().equals(destination))
                .toList();
    }

    private double walkSeconds(int train) {
        int area = spec.getPlatforms(spec.getTrains(train).getPlatform()).getWaitingArea();
        boolean found = person.bulletin
                .openRouteTo(area, person.agents.kind[person.row])
                .find(person.agents.triangle[person.row], person.x(), person.y(), bearing);
        return found ? bearing.distance / person.agents.freeSpeed[person.row] : Double.POSITIVE_INFINITY;
    }

    /** For somebody on one of the steps that follow the choice: the step to begin now, or to carry on. */
    int carryOn(StepSpec step) {
        TrainSpec train = spec.getTrains(mind.get(Field.TRAIN));
        if (person.tick() >= clock.tickAt(train.getDepartsSeconds())) {
            person.announce(Event.Kind.MISSED, mind.get(Field.TRAIN));
            FacilitiesReport.Builder report = person.bulletin.report().getFacilitiesBuilder();
            report.setMissedTrains(report.getMissedTrains() + 1);
            return step.getBoarding();
        }
        boolean waits = step.getKind() == StepSpec.Kind.EXIT && person.agents.activity[person.row] == Activity.WAITING;
        if (waits) {
            person.agents.clock[person.row] = Math.max(
                    clock.tickAt(train.getBoardsSeconds()), Math.min(person.tick(), person.agents.clock[person.row]));
        }
        return Behaviour.CARRY_ON;
    }
}
