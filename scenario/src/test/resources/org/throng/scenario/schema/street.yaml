levels: {walkable: "POLYGON ((0 0, 16 0, 16 14, 0 14, 0 0))"}
areas: {south: {box: [0, 0, 16, 5]}, north: {box: [0, 13, 16, 14]}}
acquaintances: {chance: 0.5, talk: 2}
streets:
  roads: {road: {box: [0, 6, 16, 9]}}
  signals: {lights: {green: 5, flashing: 2, red: 5, offset: 1}}
  crossings: {zebra: {box: [6, 6, 10, 9], signal: lights}}
  furniture:
    trees: {kind: tree, row: [[2, 11], [14, 11]], count: 2, radius: 0.3}
    bin: {at: [8, 12]}
populations:
  - {name: couples, count: 2, from: south, parties: {shares: [20, 80]}, temperaments: {slow: 0.2, ordinary: 0.4, hurried: 0.4}, journey: {exit: north}}
  - {name: family, count: 2, from: south, parties: {speeds: [1.2, 0.6]}, temperaments: slow, journey: {exit: north}}
  - {name: friends, count: 2, from: south, parties: 2, journey: {exit: north}}
  - name: tours
    count: 4
    from: south
    groups: {size: 2, shape: line, influence: 0.8, between: {class: 0.5}, centreDistance: 1, sideDistance: 0.3, desiredDistance: 3}
    journey: {exit: north}
  - {name: class, count: 4, from: south, groups: {size: 2, influence: [[0, 0], [1, 0]], between: [[0, 0], [1, 0]]}, journey: {exit: north}}
