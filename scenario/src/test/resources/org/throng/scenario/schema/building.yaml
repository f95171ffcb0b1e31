$schema: scenario.schema.json
version: 1
name: building
seed: 2
duration: 60
timeStep: 0.05
frameRate: 5
alarm: 0.1
walking: cautious
routing: {method: quickest, climbing: 5, descending: 1}
levels:
  - name: ground
    walkable: POLYGON ((0 0, 20 0, 20 12, 0 12, 0 0))
    heightMap: {file: white.png, box: [0, 0, 20, 12], min: 0, max: 0.1}
  - {name: upper, elevation: 3, plan: floor.wkt}
links:
  stair:
    type: stair
    from: {level: ground, line: [[8, 0], [8, 2]]}
    to: {level: upper, line: [[13, 0], [13, 2]]}
    upSpeed: 0.6
    downSpeed: 0.7
    penalty: 1
  escalator:
    type: escalator
    from: {level: ground, line: [[8, 10], [8, 12]]}
    to: {level: upper, line: [[13, 10], [13, 12]]}
    speed: 0.6
  lift: {type: lift, box: [18, 0, 20, 2], door: [[18.4, 2], [19.6, 2]], levels: [ground, upper], capacity: 6, speed: 2, doorTime: 1}
areas:
  hall: {box: [0, 0, 5, 12]}
  office: {shape: "POLYGON ((15 5, 19 5, 19 9, 15 9, 15 5))", level: upper, capacity: 3}
doors:
  middle: {line: [[6, 0], [6, 12]], state: closed, schedule: [{at: 0.1, flow: 2}]}
measure:
  lines: {across: [[5, 0], [5, 12]], above: {line: [[14, 0], [14, 12]], level: upper}}
  areas: {corner: {box: [0, 0, 3, 3]}}
populations:
  - name: staff
    count: 3
    from: hall
    type: {adult: 0.4, child: 0.2, elderly: 0.2, wheelchair: 0.2}
    speed: {distribution: normal, mean: 1.2, sd: 0.1, min: 1, max: 1.5}
    reaction: 0.1
    journey:
      - branch: [{share: 0.5, journey: [{wait: {until: 0.2}}]}, {share: 0.5}]
      - {roam: [hall], for: 0.1}
      - visit: office
      - exit: [hall]
  - {name: guests, count: 2, from: hall, rate: 20, start: 0.1, arrivals: random, type: child, speed: 1, radius: 0.2, journey: {exit: office}}
  - {name: cleaners, from: hall, schedule: [{at: 0, count: 2, rate: 10}], journey: {exit: office}}
