# A hall empties after an alarm. People react in their own time and choose the exit that they expect to be quickest.
# The north door is locked at first, and the west door becomes blocked.
version: 1
name: evacuation
seed: 1
duration: 400
alarm: 5
walking: cautious
levels:
  - name: hall
    walkable: |
      POLYGON ((0 0, 30 0, 30 9, 34 9, 34 11, 30 11, 30 20, 16 20, 16 24, 14 24, 14 20, 0 20, 0 11, -4 11, -4 9, 0 9, 0 0),
               (9 6, 10 6, 10 7, 9 7, 9 6), (20 6, 21 6, 21 7, 20 7, 20 6),
               (9 13, 10 13, 10 14, 9 14, 9 13), (20 13, 21 13, 21 14, 20 14, 20 13))
areas:
  hall: {box: [1, 1, 29, 19]}
  west: {box: [-4, 9, -3, 11]}
  east: {box: [33, 9, 34, 11]}
  north: {box: [14, 23, 16, 24]}
doors:
  west-door:
    line: [[-1, 9], [-1, 11]]
    schedule: [{at: 45, state: closed}]
  east-turnstile:
    line: [[31, 9], [31, 11]]
    flow: 1.2
  north-door:
    line: [[14, 21], [16, 21]]
    state: closed
    schedule: [{at: 25, state: open}]
populations:
  - name: audience
    count: 400
    from: hall
    type: {adult: 0.75, child: 0.12, elderly: 0.12, wheelchair: 0.01}
    reaction: {distribution: lognormal, mean: 12, sd: 8, max: 60}
    journey:
      - exit: [west, east, north]
measure:
  lines:
    west: [[-2, 9], [-2, 11]]
    east: [[32, 9], [32, 11]]
    north: [[14, 22], [16, 22]]
