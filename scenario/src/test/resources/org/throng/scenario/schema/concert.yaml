pushing: {falls: 1500, urgencySpreads: true}
levels: [{walkable: "POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))"}]
areas:
  gate: {box: [0, 0, 20, 3]}
  pit: {box: [0, 12, 20, 20], density: 3, attraction: [[5, 20], [15, 20]]}
  bar: {box: [0, 5, 4, 9], attraction: [0, 7]}
populations:
  - {name: fans, count: 10, from: gate, motivation: low, journey: [{visit: bar}, {visit: pit}]}
  - {name: crew, count: 4, from: gate, start: on-command, journey: [{visit: bar}]}
commands:
  - {at: 5, release: crew, count: 2}
  - {when: {clear: gate}, after: 1, release: crew}
  - {at: 10, motivate: fans, to: high}
