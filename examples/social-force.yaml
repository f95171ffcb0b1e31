# Two streams meet in a corridor: one walks by Helbing's social force, the other by the default model.
version: 1
name: social-force
seed: 1
duration: 120
levels:
  - name: ground
    walkable: POLYGON ((0 0, 24 0, 24 4, 0 4, 0 0), (11.6 1.6, 12.4 1.6, 12.4 2.4, 11.6 2.4, 11.6 1.6))
areas:
  west: {box: [1.5, 0, 7, 4]}
  east: {box: [17, 0, 22.5, 4]}
  west-end: {box: [0, 0, 1, 4]}
  east-end: {box: [23, 0, 24, 4]}
populations:
  - {name: eastward, count: 25, from: west, walking: social-force, radius: 0.25, journey: [{exit: east-end}]}
  - {name: westward, count: 25, from: east, journey: [{exit: west-end}]}
