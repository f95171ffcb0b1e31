# A block of seat rows between two gangways, with a slow door and a quick one. Most people weigh the queues. Some take
# the shortest way come what may, or the quadtree planner's, and stewards go into the rows against the stream.
version: 1
name: stand
duration: 600
levels:
  - walkable: >-
      POLYGON ((0 0, 12.4 0, 12.4 12, 11.2 12, 11.2 9, 1.2 9, 1.2 12, 0 12, 0 0),
      (1.2 0.45, 11.2 0.45, 11.2 0.85, 1.2 0.85, 1.2 0.45), (1.2 1.3, 11.2 1.3, 11.2 1.7, 1.2 1.7, 1.2 1.3),
      (1.2 2.15, 11.2 2.15, 11.2 2.55, 1.2 2.55, 1.2 2.15), (1.2 3, 11.2 3, 11.2 3.4, 1.2 3.4, 1.2 3),
      (1.2 3.85, 11.2 3.85, 11.2 4.25, 1.2 4.25, 1.2 3.85), (1.2 4.7, 11.2 4.7, 11.2 5.1, 1.2 5.1, 1.2 4.7),
      (1.2 5.55, 11.2 5.55, 11.2 5.95, 1.2 5.95, 1.2 5.55), (1.2 6.4, 11.2 6.4, 11.2 6.8, 1.2 6.8, 1.2 6.4))
doors:
  west: {line: [[0, 10], [1.2, 10]], flow: 0.4}
areas:
  seats: {box: [1.2, 0, 11.2, 6.4]}
  aisle: {box: [4, 7.5, 8, 9]}
  west-exit: {box: [0, 11.5, 1.2, 12]}
  east-exit: {box: [11.2, 11.5, 12.4, 12]}
  lost-bag: {box: [5, 5.1, 7, 5.55]}
populations:
  - {name: fans, count: 80, from: seats, reaction: {min: 0, max: 10}, journey: &out [{exit: [west-exit, east-exit]}]}
  - {name: stubborn, count: 8, from: seats, routing: shortest, journey: *out}
  - {name: planned, count: 8, from: seats, routing: quadtree, journey: *out}
  - {name: stewards, count: 2, from: aisle, journey: [{visit: lost-bag}, {exit: east-exit}]}
