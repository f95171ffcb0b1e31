# The set-up of run entrance-12-low in the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich. See docs/validation.md.
version: 1
name: entrance-12-low
seed: 1
duration: 400
levels:
- {name: ground, walkable: 'POLYGON ((3.5 -1.1, 3.5 -2, -3.5 -2, -3.5 -1.1, -0.25 -1.1, -0.25 -0.15, -0.4 0, -0.6 0, -0.6 22, 0.6 22, 0.6 0, 0.4 0, 0.25 -0.15, 0.25 -1.1, 3.5 -1.1))'}
areas:
  start:
    box: [-0.6, 0.2, 0.6, 21.0]
  out:
    box: [-3.5, -2, 3.5, -1.6]
populations:
- name: crowd
  count: 63
  motivation: low
  from: start
  journey:
  - {exit: out}
measure:
  lines:
    main:
    - [-0.25, -0.6]
    - [0.25, -0.6]
  areas:
    main:
      box: [-0.55, 0.5, 0.55, 2.5]
