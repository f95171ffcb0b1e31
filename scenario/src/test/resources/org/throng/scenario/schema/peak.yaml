duration: 600
levels:
  - {name: ground, walkable: "POLYGON ((0 0, 20 0, 20 12, 0 12, 0 0))"}
  - {name: gallery, elevation: 3, walkable: "POLYGON ((0 18, 6 18, 6 22, 0 22, 0 18))"}
links:
  up: {type: escalator, from: {level: ground, line: [[2, 12], [3, 12]]}, to: {level: gallery, line: [[2, 18], [3, 18]]}, walking: 0.3, standOn: left}
areas: {road: {box: [0, 0, 2, 4]}, platform: {box: [14, 0, 17, 12]}, train: {box: [19, 0, 20, 12]}}
objects:
  bars: {size: [1, 1], at: [8, 11.4], facing: 270, count: 2, queue: {pen: [6, 6, 10, 9]}, usable: {offers: drink, duration: 5}}
profiles: {absent-minded: {extends: tourist, fieldOfView: 120}}
needs:
  beer: {extends: thirst, every: 600, use: drink, patience: 60, spare: 30}
  rest: {visit: road, for: 20}
timetable:
  file: trains.xlsx
  sheet: table
  stands: 20
  capacity: 50
  dwell: boarding
  longestDwell: 60
  platforms: {A: {wait: platform, doors: train, doorCount: 2, doorFlow: 0.8}}
  lines: {Red: {platform: A, every: 300, first: 200, stands: 25, destination: Hills, capacity: 40}}
demand:
  file: demand.xlsx
  sheet: table
  start: "8:00"
  bin: 300
  scale: 2
  places: {street: {from: road, to: road, via: [{use: drink, patience: 30, optional: true}]}}
  people: {profile: absent-minded}
populations:
  - {name: red, count: 2, from: road, needs: [beer, rest], journey: [{board: {line: Red}}]}
  - {name: any, count: 2, from: road, journey: [{board: {platform: A}}]}
criteria:
  - {name: out, clear: 300, in: gallery}
  - {name: dense, density: 4, for: 30, in: platform}
  - {name: queue, wait: 60, at: bars, share: 0.95}
  - {name: comfort, service: D, in: platform, scale: queue}
