# The set-up of run ko-240-120-240 in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: ko-240-120-240
seed: 1
duration: 400
levels:
- {name: ground, walkable: 'POLYGON ((-25 -3.7, -25 1.3, -9.9 1.3, -9.9 -0.6, -9 -0.6, -9 0, -2.4 0, -2.4 7, 0 7, 0 0, 8 0, 8 -0.6, 8.9 -0.6, 8.9 1.3, 24 1.3, 24 -3.7, 8.9 -3.7, 8.9 -1.8, 8 -1.8, 8 -2.4,
    -9 -2.4, -9 -1.8, -9.9 -1.8, -9.9 -3.7, -25 -3.7))'}
areas:
  west:
    box: [-20.93, -3.7, -10, 1.3]
  east:
    box: [9, -3.7, 18.33, 1.3]
  out:
    box: [-2.4, 6, 0, 7]
populations:
- name: west
  count: 164
  from: west
  journey:
  - {exit: out}
- name: east
  count: 140
  from: east
  journey:
  - {exit: out}
measure:
  lines:
    main:
    - [-2.4, 2]
    - [0, 2]
  areas:
    main:
      box: [-2.4, 1, 0, 3]
    arm-1:
      box: [-4.4, -2.4, -2.9, 0]
    arm-2:
      box: [0.5, -2.4, 2, 0]
