# Half an hour of the morning peak at an interchange of two lines. The demand is an origin-destination matrix in
# quarters of an hour, with transfers between the lines. The trains of the Red line fill, and leave people behind.
version: 1
name: metro
seed: 1
duration: 2400
frameRate: 2
levels:
  - {name: hall, elevation: 0, walkable: "POLYGON ((0 0, 60 0, 60 24, 0 24, 0 0))"}
  - {name: red, elevation: -6, walkable: "POLYGON ((6 35, 22 35, 22 40, 64 40, 64 46, -36 46, -36 40, 6 40, 6 35))"}
  - {name: blue, elevation: -6, walkable: "POLYGON ((6 -11, 6 -16, -36 -16, -36 -22, 64 -22, 64 -16, 22 -16, 22 -11, 6 -11))"}
links:
  red-up: {type: escalator, from: {level: red, line: [[9, 35], [10, 35]]}, to: {level: hall, line: [[9, 24], [10, 24]]}, speed: 0.65}
  red-up-2: {type: escalator, from: {level: red, line: [[11, 35], [12, 35]]}, to: {level: hall, line: [[11, 24], [12, 24]]}, speed: 0.65}
  red-down: {type: escalator, from: {level: hall, line: [[18, 24], [19, 24]]}, to: {level: red, line: [[18, 35], [19, 35]]}, speed: 0.65, walking: 0.4}
  blue-up: {type: escalator, from: {level: blue, line: [[9, -11], [10, -11]]}, to: {level: hall, line: [[9, 0], [10, 0]]}, speed: 0.65, walking: 0.3}
  blue-stair: {type: stair, from: {level: blue, line: [[12, -11], [14.4, -11]]}, to: {level: hall, line: [[12, 0], [14.4, 0]]}}
  blue-down: {type: escalator, from: {level: hall, line: [[18, 0], [19, 0]]}, to: {level: blue, line: [[18, -11], [19, -11]]}, speed: 0.65}
areas:
  entrance: {box: [56, 14, 59, 22]}
  way-out: {box: [59, 2, 60, 10]}
  red-platform: {level: red, box: [-34, 41.5, 62, 44.5]}
  red-train: {level: red, box: [-34, 45, 62, 46]}
  blue-platform: {level: blue, box: [-34, -20.5, 62, -17.5]}
  blue-train: {level: blue, box: [-34, -22, 62, -21]}
objects:
  gates-in: {type: ticket-gate, line: [[40, 12], [40, 24]], count: 4, towards: [30, 18]}
  gates-out: {type: gate, line: [[40, 0], [40, 12]], count: 7, towards: way-out}
  machines: {type: ticket-machine, at: [46, 23.7], facing: 270, count: 3, queue: {pen: [45, 19, 50, 22]}}
  signs: {type: sign, at: [30, 6], facing: 0, count: 2, spacing: 12}
timetable:
  start: "8:00"
  dwell: boarding
  longestDwell: 60
  platforms: {"1": {wait: red-platform, doors: red-train}, "2": {wait: blue-platform, doors: blue-train}}
  lines:
    Red: {platform: "1", every: 180, first: 60, stands: 30, capacity: 155}
    Blue: {platform: "2", every: 180, first: 150, stands: 30, capacity: 250}
demand:
  file: metro-demand.csv
  scale: 1
  places:
    street: {from: entrance, to: way-out, via: [{use: ticket}]}
  people: {profile: {commuter: 0.8, hurried: 0.17, tourist: 0.03}, variables: {ticket: {share: 0.93}}}
criteria:
  - {wait: 60, at: gates-out, share: 0.95}
  - {service: C, in: red-platform, scale: queue}
