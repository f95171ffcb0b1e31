# One sector of a stadium empties. Two raked blocks share a cross aisle, from which three vomitories lead down to the
# concourse, and three stairs from there to the street. To shut a vomitory: --set links.vomitory-B.state=closed
version: 1
name: stadium
seed: 1
duration: 1200
frameRate: 2
walking: cautious
levels:
  - {name: tier, elevation: 4, walkable: "POLYGON ((0 0, 54 0, 54 22, 0 22, 0 0))"}
  - {name: concourse, elevation: 4, walkable: "POLYGON ((0 17, 54 17, 54 25, 0 25, 0 17))"}
  - {name: street, elevation: 0, walkable: "POLYGON ((0 32, 54 32, 54 42, 0 42, 0 32))"}
seating:
  lower: &block {level: tier, front: [[0, 0], [54, 0]], facing: [27, -30], rows: 12, rise: 0.25, gangways: [4.5, 13.5, 22.5, 31.5, 40.5, 49.5]}
  upper: {<<: *block, front: [[0, 11.6], [54, 11.6]], rows: 13, rise: 0.4, elevation: 3}
links:
  vomitory-A: {type: stair, from: {level: tier, line: [[8, 11.6], [10, 11.6]]}, to: {level: concourse, line: [[8, 17], [10, 17]]}}
  vomitory-B: {type: stair, from: {level: tier, line: [[26, 11.6], [28, 11.6]]}, to: {level: concourse, line: [[26, 17], [28, 17]]}}
  vomitory-C: {type: stair, from: {level: tier, line: [[44, 11.6], [46, 11.6]]}, to: {level: concourse, line: [[44, 17], [46, 17]]}}
  stair-west: {type: stair, from: {level: concourse, line: [[7.8, 25], [10.2, 25]]}, to: {level: street, line: [[7.8, 32], [10.2, 32]]}}
  stair-middle: {type: stair, from: {level: concourse, line: [[25.8, 25], [28.2, 25]]}, to: {level: street, line: [[25.8, 32], [28.2, 32]]}}
  stair-east: {type: stair, from: {level: concourse, line: [[43.8, 25], [46.2, 25]]}, to: {level: street, line: [[43.8, 32], [46.2, 32]]}}
areas:
  away: {level: street, box: [0, 41, 54, 42]}
populations:
  - {name: spectators, count: 2000, from: [lower, upper]}
evacuate:
  - {at: 0, exit: away, reaction: {min: 0, max: 20}}
measure:
  areas:
    cross-aisle: {level: tier, box: [0, 9.6, 54, 11.6]}
criteria:
  - {clear: 480, in: tier}
  - {density: 5, for: 30}
