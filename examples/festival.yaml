# 10,000 people at a festival. Most stand before the stage, and the last come in through search lanes. They go to the
# bars and toilets as they need to. After ten minutes the site is evacuated: the side gates open, and the lanes too.
version: 1
name: festival
seed: 1
duration: 1500
frameRate: 1
levels:
  - name: field
    walkable: |
      POLYGON ((0 0, 40 0, 40 -40, 100 -40, 100 0, 140 0, 140 46, 148 46, 148 54, 140 54, 140 80, 148 80, 148 86, 140 86, 140 100,
                90 100, 90 90, 50 90, 50 100, 0 100, 0 54, -8 54, -8 46, 0 46, 0 0))
areas:
  road: {box: [41, -38, 99, -32]}
  front: {box: [35, 55, 105, 90], density: 3, attraction: [[50, 90], [90, 90]]}
  back: {box: [20, 25, 120, 55]}
  lawn: {box: [5, 65, 25, 95]}
  south: {box: [40, -40, 100, -39]}
  west: {box: [-8, 46, -7, 54]}
  east: {box: [147, 46, 148, 54]}
  north-east: {box: [147, 80, 148, 86]}
doors:
  west-gate: {line: [[-1, 46], [-1, 54]], state: closed}
  east-gate: {line: [[141, 46], [141, 54]], state: closed}
  north-east-gate: {line: [[141, 80], [141, 86]], state: closed}
objects:
  search: {type: gate, line: [[40, -5], [100, -5]], count: 40, towards: front, usable: {duration: {mean: 8, sd: 2}}}
  bars: {size: [1.2, 1], at: [0.6, 8], facing: 0, count: 20, spacing: 1.3, usable: {offers: drink, duration: {mean: 25, sd: 8}}}
  toilets: {size: [1.1, 1.1], at: [139.4, 38], facing: 180, count: 25, spacing: 1.2, queue: {pen: [125, 14, 135, 38]}, usable: {offers: toilet, duration: 70}}
needs:
  thirst: {every: {mean: 7200, sd: 1800}, patience: 240}
  toilet: {every: {mean: 14400, sd: 3600}, patience: 480}
  rest: {visit: lawn, every: {mean: 21600, sd: 3600}}
populations:
  - {name: fans, count: 5500, from: front, needs: &needs [thirst, toilet, rest], journey: [{visit: front}, {wait: {until: 1500}}]}
  - {name: watchers, count: 3000, from: back, needs: *needs, journey: &watch [{visit: back}, {wait: {until: 1500}}]}
  - {name: latecomers, count: 1500, from: road, rate: 4, arrivals: random, needs: *needs, journey: *watch}
evacuate:
  - {at: 600, exit: [south, west, east, north-east], reaction: {distribution: lognormal, mean: 30, sd: 20, max: 120}}
commands:
  - {at: 600, open: [west-gate, east-gate, north-east-gate, search]}
