package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.board.Queues;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;
import org.throng.engine.activity.travel.Mind.Turn;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.MindView;
import org.throng.proto.StepSpec;

/** The travellers of one region, through the phases of a tick. */
public final class Travellers implements Behaviour {
    private final World world;
    private final Bulletin bulletin;
    private final Traveller traveller;
    private final Mind mind;
    private final LiveFigures live;
    private final Planning planning;
    private final Corridor corridor;
    private final Thinking thinking;
    private final Queuing queuing;
    private final Steering steering;
    private final Asking asking;
    private final Boarding boarding;

    Travellers(Place place, Bulletin bulletin) {
        this.bulletin = bulletin;
        world = place.world;
        traveller = new Traveller(place, bulletin);
        mind = traveller.mind;
        live = new LiveFigures(place);
        FeltTime felt = new FeltTime(traveller, live);
        planning = new Planning(traveller, felt);
        corridor = new Corridor(traveller);
        thinking = new Thinking(traveller, live, felt, planning, corridor);
        queuing = new Queuing(traveller);
        steering = new Steering(traveller, planning, corridor, queuing);
        asking = new Asking(traveller, planning);
        boarding = new Boarding(traveller);
    }

    private boolean turnTo(Agents agents, int agent) {
        return agents.role[agent] == Agents.OWN && traveller.be(agents, agent);
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (!world.clock().decidesAt(bulletin.tick())) {
            return;
        }
        int[] helpful = agents.ints(Asking.HELPFUL);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (helpful[agent] == 0 && turnTo(agents, agent)) {
                asking.seekHelper(index);
            }
        }
    }

    @Override
    public void decide(Agents agents) {
        live.read(bulletin.board().getFacilities().getTraffic());
        asking.readBoard();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (turnTo(agents, agent)) {
                asking.talk();
                Facility object = traveller.object();
                if (object != null
                        && (mind.turn() != Turn.COMING || (traveller.isUnderWay() && !traveller.isPaused()))) {
                    queuing.proceed(object);
                }
            }
        }
    }

    @Override
    public int lead(Agents agents, int agent) {
        if (!traveller.be(agents, agent)) {
            return NOT_MINE;
        }
        if (mind.turn() == Turn.USING || mind.turn() == Turn.PASSED) {
            return HOLD;
        }
        StepSpec step = traveller.step();
        if (step.hasBoarding()) {
            return boarding.carryOn(step);
        }
        if (!traveller.isUnderWay() || traveller.isPaused()) {
            return CARRY_ON;
        }
        if (step.getKind() == StepSpec.Kind.BOARD && mind.get(Field.KNOWS_PLATFORM) == 1) {
            return boarding.choose(step);
        }
        if (step.getKind() == StepSpec.Kind.USE && (mind.get(Field.SATISFIED) == 1 || isNeedless(step.getOffer()))) {
            mind.set(Field.SATISFIED, 0);
            return step.getNext(0);
        }
        return CARRY_ON;
    }

    private boolean isNeedless(String offer) {
        for (Facility object : traveller.place.goals.offering(offer)) {
            if (object.interactionFor(offer).suits(mind.words)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean guide(Agents agents, int agent, Bearing bearing) {
        if (!traveller.be(agents, agent)) {
            return false;
        }
        if (mind.get(Field.PURPOSE) != Quest.purpose(traveller)
                && mind.turn() != Turn.USING
                && mind.turn() != Turn.PASSED) {
            beginQuest();
        }
        if (mind.turn() == Turn.COMING) {
            thinking.think();
        }
        return steering.bear(bearing);
    }

    private void beginQuest() {
        queuing.leave();
        mind.set(Field.PURPOSE, Quest.purpose(traveller));
        mind.set(Mode.UNPLANNED);
        for (Field field : List.of(Field.OBJECT, Field.HINT, Field.LAST_SIGN)) {
            mind.set(field, Mind.NONE);
        }
        for (Field field : List.of(Field.SATISFIED, Field.CURSOR, Field.LENGTH)) {
            mind.set(field, 0);
        }
    }

    @Override
    public void adjust(Agents agents) {
        int[] helpful = agents.ints(Asking.HELPFUL);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (turnTo(agents, agent)) {
                if (!traveller.isUnderWay() && mind.get(Field.PURPOSE) != Mind.NONE) {
                    beginQuest();
                    mind.set(Field.PURPOSE, Mind.NONE);
                }
                steering.settle();
                helpful[agent] = asking.isHelpful() ? 1 : 0;
            }
        }
    }

    @Override
    public void report(Agents agents) {
        if (Queues.areCountedAt(world.clock(), bulletin.tick())) {
            bulletin.report().getFacilitiesBuilder().setTraffic(live.count(agents, traveller));
        }
    }

    @Override
    public List<MindView> minds(Agents agents) {
        int frame = bulletin.tick() / world.clock().ticksPerFrame();
        List<MindView> views = new ArrayList<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (agents.isPresent(agent)
                    && (frame + agents.id[agent]) % traveller.place.spec.getFramesPerMind() == 0
                    && traveller.be(agents, agent)) {
                views.add(MindViews.of(traveller, corridor));
            }
        }
        return views;
    }

    /** Makes everybody who is under way plan anew, and returns how many did. For benchmarks: it changes the run. */
    public int planAll(Agents agents) {
        live.read(bulletin.board().getFacilities().getTraffic());
        int plans = 0;
        for (int agent = 0; agent < agents.size(); agent++) {
            if (turnTo(agents, agent)
                    && traveller.isUnderWay()
                    && traveller.group() >= 0
                    && mind.turn() == Turn.COMING) {
                planning.plan();
                plans++;
            }
        }
        return plans;
    }
}
