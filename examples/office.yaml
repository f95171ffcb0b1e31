# Ten storeys over a lobby leave by two stair cores, in three phases, with the fire on F6. Wheelchair users wait in a
# refuge until a warden takes them down. To shut a core: --set cores.west.state=closed
version: 1
name: office
seed: 1
duration: 2400
frameRate: 2
walking: cautious
levels:
  - {name: F0, elevation: 0, walkable: "POLYGON ((0 0, 23 0, 23 -4, 27 -4, 27 0, 50 0, 50 20, 0 20, 0 0))"}
  - {name: F1..F10, height: 3.6, walkable: "POLYGON ((0 0, 50 0, 50 20, 0 20, 0 0))"}
cores:
  west: {shape: U, levels: F0..F10, door: [[2.7, 20], [3.9, 20]], width: 1.2}
  east: {shape: U, levels: F0..F10, door: [[46.1, 20], [47.3, 20]], width: 1.2, turn: left}
links:
  lift: {type: lift, levels: F0..F10, box: [24, 20, 26, 22], door: [[24.4, 20], [25.6, 20]], speed: 1.6, evacuation: closed}
areas:
  desks: {level: F1..F10, box: [0, 0, 50, 18]}
  refuge: {level: F1..F10, box: [9, 18, 12, 20], refuge: true}
  street: {level: F0, box: [23, -4, 27, -3]}
populations:
  - {name: staff, from: desks, areaPerPerson: 10, type: {adult: 0.92, elderly: 0.08}}
  - {name: wheelchair-users, from: &floors [desks-F2, desks-F5, desks-F6, desks-F9], count: 4, type: wheelchair}
  - {name: wardens, from: *floors, count: 4, assists: wheelchair-users}
evacuate:
  # The fire floor and the one above go first, then all above them, then the rest.
  - {at: 0, exit: street, levels: [F6, F7], reaction: &reaction {min: 10, max: 40}}
  - {when: {clear: [desks-F6, desks-F7]}, exit: street, levels: F8..F10, reaction: *reaction}
  - {when: {clear: [desks-F8, desks-F9, desks-F10]}, exit: street, reaction: *reaction}
criteria:
  - {clear: 900}
  - {clear: 180, in: desks-F6}
