# Birds and people in one scenario: a falcon hunts 600 starlings above a square that people cross.
version: 1
name: starlings
seed: 1
duration: 60
levels:
  - name: square
    walkable: POLYGON ((0 0, 70 0, 70 50, 0 50, 0 0), (31 21, 31 29, 39 29, 39 21, 31 21))
areas:
  west: {box: [0, 15, 4, 35]}
  east: {box: [66, 15, 70, 35]}
  sky: {box: [20, 10, 50, 40]}
populations:
  - {name: eastward, count: 60, from: west, rate: 1, journey: [{exit: east}]}
  - {name: westward, count: 60, from: east, rate: 1, journey: [{exit: west}]}
flocks:
  - name: starlings
    role: prey
    look: bird
    count: 600
    from: sky
    height: [5, 16]
    bounds: box
    speed: 7
    minSpeed: 4
    topSpeed: 12
    sight: 4
    steering:
      evade: {range: 8}
      separate: {range: 1.2}
  - name: falcon
    role: predator
    look: bird
    count: 1
    from: west
    height: [5, 16]
    bounds: box
    length: 0.6
    speed: 8
    minSpeed: 4
    topSpeed: 14
    catch: {range: 0.4, pause: 6}
