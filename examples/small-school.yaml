# The published case: 50 prey, 2 leaders and 2 predators in a plane. Prey repel each other inside 1.5 m and predators
# inside 2 m, and leaders and prey are sensed across the whole world. Nobody is caught.
version: 1
name: small-school
seed: 1
duration: 120
timeStep: 0.1
levels:
  - name: pond
    walkable: POLYGON ((0 0, 80 0, 80 60, 0 60, 0 0))
areas:
  middle: {box: [30, 20, 50, 40]}
  corner: {box: [2, 2, 14, 14]}
flocks:
  - name: prey
    role: prey
    count: 50
    from: middle
    length: 0.6
    steering:
      separate: {range: 1.5}
  - name: leaders
    role: leader
    count: 2
    from: middle
    length: 0.9
  - name: predators
    role: predator
    count: 2
    from: corner
    topSpeed: 3
    steering:
      separate: {range: 2}
