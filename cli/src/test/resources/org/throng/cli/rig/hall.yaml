# Two streams that cross a hall for two minutes, so that a fault always finds people on every node.
version: 1
name: hall
seed: 3
duration: 120
levels:
  - name: ground
    plan: {file: hall.wkt}
areas:
  hall: {box: [0, 0, 60, 30]}
  west: {box: [0, 0, 3, 30]}
  east: {box: [57, 0, 60, 30]}
populations:
  - {name: present, count: 150, from: hall, journey: [{visit: west}, {exit: east}]}
  - {name: eastward, count: 240, rate: 2, from: west, journey: [{exit: east}]}
  - {name: westward, count: 240, rate: 2, from: east, journey: [{exit: west}]}
