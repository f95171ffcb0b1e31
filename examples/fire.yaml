# A fire starts in the west lobby of a lecture hall, and its smoke fills the lobby and then the hall. The audience gets up
# from a curved, raked block. The first take the nearer door; the rest turn from the smoke and leave by the east.
version: 1
name: fire
seed: 1
duration: 400
levels:
  - name: hall
    walkable: POLYGON ((0 0, 20 0, 20 1, 28 1, 28 2.6, 20 2.6, 20 16, 0 16, 0 2.6, -8 2.6, -8 1, 0 1, 0 0))
seating:
  stalls: {front: [[4, 6.5], [10, 7.5], [16, 6.5]], facing: [10, 0], rows: 8, rowDepth: 0.9, clearway: 0.45, rise: 0.2, gangways: 3}
areas:
  west-lobby: {box: [-8, 0, 0, 3]}
  hall: {box: [0, 0, 20, 16]}
  west: {box: [-8, 1, -7, 2.6]}
  east: {box: [27, 1, 28, 2.6]}
doors:
  west-door: {line: [[-0.5, 1], [-0.5, 2.6]], towards: west}
  east-door: {line: [[20.5, 1], [20.5, 2.6]], towards: east}
smoke:
  zones:
    - {area: west-lobby, schedule: [{at: 15, extinction: 0}, {at: 75, extinction: 3}]}
    - {area: hall, schedule: [{at: 60, extinction: 0}, {at: 240, extinction: 1}]}
populations:
  - {name: audience, from: stalls, share: 0.9, parties: observed}
evacuate:
  - {at: 10, exit: [west, east], reaction: {distribution: lognormal, mean: 12, sd: 6, max: 40}}
