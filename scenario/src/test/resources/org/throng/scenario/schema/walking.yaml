levels: {walkable: "POLYGON ((0 0, 6 0, 6 3, 0 3, 0 0))"}
areas: {west: {box: [0, 0, 3, 3]}, east: {box: [5, 0, 6, 3]}}
walking:
  {model: anticipation, preset: measured, timeGap: 1, pressedGap: 0.5, pressedFrom: 2, pressedSpan: 2, following: 0.2,
   spacing: 1.2, pathWidth: 1, zipper: 1, overtaking: 1, evading: 1, clearance: 0.1, elbowing: 1, elbowRoom: 0.3,
   spreading: 0.2, wallShyness: 0.1, turnTime: 0.3, startTime: 0.5, restlessness: 5, give: 4, pressing: 0.4, passingSide: 0,
   foresight: 0.4, foresightTime: 3, foresightWidth: 1, keepingSide: 0.2, wariness: 0.2, ceiling: 5, calmSpacing: 1.2, calmGap: 1.2,
   eagerSpacing: 0.9, eagerGap: 0.9, stairGap: 0.5, stairSpacing: 0.6}
populations:
  - {name: anticipating, count: 2, from: west, journey: {exit: east}}
  - name: forced
    count: 2
    from: west
    routing: shortest
    walking: {model: social-force, mass: 70, relaxationTime: 0.4, repulsion: 1500, repulsionRange: 0.1, stiffness: 100000, friction: 100000}
    journey: {exit: east}
  - name: leaning
    count: 2
    from: west
    walking: {model: free-directions, clearance: 0.1, avoidance: 1, sight: 2, lookAhead: 1, crowded: 1, packed: 2}
    journey: {exit: east}
  - name: answering
    count: 2
    from: west
    walking: {model: encounter-rules, horizon: 3, overtaking: 0.3, stopping: 0.3}
    journey: {exit: east}
