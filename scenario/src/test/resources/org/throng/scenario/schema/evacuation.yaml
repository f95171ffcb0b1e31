duration: 20
levels:
  - {name: F0..F1, height: 3, walkable: "POLYGON ((0 0, 16 0, 16 10, 0 10, 0 0))"}
  - {name: half, elevation: 1.5, landing: true, walkable: "POLYGON ((20 0, 22 0, 22 2, 20 2, 20 0))"}
cores:
  core:
    {shape: U, levels: F0..F1, door: [[2, 10], [3, 10]], inside: [2, 12], width: 1.2, landing: 1.6, riser: 0.18, going: 0.28, turn: left,
     towards: down, upSpeed: 0.6, downSpeed: 0.7, penalty: 1, state: open, schedule: [{at: 9, state: closed}], for: [staff, wardens]}
links:
  steps:
    {type: stair, from: {level: F0, line: [[16, 0], [16, 2]]}, to: {level: half, line: [[20, 0], [20, 2]]},
     towards: up, state: closed, schedule: [{at: 1, state: open}], closesAfter: 3, for: staff}
  moving: {type: escalator, from: {level: F0, line: [[10, 8], [10, 9]]}, to: {level: F1, line: [[14, 8], [14, 9]]}, state: stopped}
  lift: {type: lift, levels: F0..F1, box: [7, 10, 9, 12], door: [[7.4, 10], [8.6, 10]], evacuation: {to: F0, for: chairs}}
  hoist: {type: lift, levels: [F0, F1], box: [-2, 4, 0, 6], door: [[0, 4.4], [0, 5.6]], evacuation: closed}
seating:
  stalls:
    {level: F1, front: [[6, 2], [14, 2]], facing: [10, 0], rows: 2, rowDepth: 0.9, clearway: 0.45, seatWidth: 0.6, rise: 0.1, elevation: 0,
     gangways: 2, gangwayWidth: 1}
  back: {level: F0, front: [[6, 4], [12, 4]], facing: [10, 0], rows: 1, gangways: [3]}
areas:
  desks: {points: [[2, 4], [3, 4]], level: F1}
  posts: {points: {file: points.csv}}
  refuge: {box: [4, 8, 6, 10], level: F0..F1, refuge: true, speedFactor: 0.8}
  street: {box: [15, 4, 16, 6]}
doors:
  way-out: {line: [[2, 10.1], [3, 10.1]], towards: street, closesAfter: 50}
measure: {lines: {middle: [[5, 0], [5, 10]]}}
populations:
  - {name: staff, from: stalls, share: 0.2}
  - {name: chairs, from: refuge-F1, areaPerPerson: 5, type: wheelchair, needsHelp: true}
  - {name: wardens, from: posts, count: 1, assists: {populations: chairs, preparation: 10, speed: 0.9, radius: 0.25}}
  - {name: nurses, from: desks, count: 1, assists: chairs}
evacuate:
  - {at: 1, exit: street, levels: F1, areas: stalls, populations: staff, reaction: 2}
  - {when: {clear: stalls}, after: 1, exit: street}
commands:
  - {when: {density: 2, in: refuge}, stop: moving}
  - {when: {passed: middle, count: 3}, close: core}
  - {at: 5, open: steps}
  - {at: 6, evacuate: {exit: street}}
smoke:
  {file: fire.smv, offset: [0, 0, 0], height: 2, start: 0, avoidance: 5, leastVisibility: 5,
   zones: [{area: refuge, extinction: 0.1}, {level: core, visibility: 30}, {area: street, schedule: [{at: 0, extinction: 0}, {at: 9, visibility: 9}]}]}
