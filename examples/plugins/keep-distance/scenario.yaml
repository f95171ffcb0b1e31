# Sixty people leave a room by the walking model of KeepDistance.java. docs/java.md says how to build and run it.
version: 1
name: keep-distance
duration: 200
walking: {model: keep-distance, timeGap: 0.8}
levels:
  - walkable: POLYGON ((0 0, 15 0, 15 4, 20 4, 20 6, 15 6, 15 10, 0 10, 0 0))
areas:
  room: {box: [1, 1, 10, 9]}
  outside: {box: [19, 4, 20, 6]}
populations:
  - {name: crowd, count: 60, from: room, parties: observed, journey: [{exit: outside}]}
