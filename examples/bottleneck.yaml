# 200 people leave a room through a door 1.2 m wide.
version: 1
name: bottleneck
seed: 1
duration: 300
levels:
  - name: ground
    walkable: POLYGON ((0 0, 14 0, 14 5.4, 14.3 5.4, 14.3 2, 20 2, 20 10, 14.3 10, 14.3 6.6, 14 6.6, 14 12, 0 12, 0 0))
areas:
  room: {box: [0, 0, 12, 12]}
  outside: {box: [19, 2, 20, 10]}
populations:
  - name: crowd
    count: 200
    from: room
    journey:
      - exit: outside
measure:
  lines:
    door: [[14.15, 5.4], [14.15, 6.6]]
  areas:
    front: {box: [12, 5, 13.5, 7]}
