# A clinic is cleared. Its floor, furniture, rooms and exits all come from a CAD drawing in millimetres.
version: 1
name: clinic
seed: 1
duration: 300
levels:
  - name: ground
    plan:
      file: clinic.dxf
      walls: [A-WALL]
      obstacles: [A-FURN, {block: COLUMN}]
areas:
  rooms: {layer: ROOMS}
  waiting-hall: {layer: HALL}
  street: {layer: EXITS, part: 1}
  yard: {layer: EXITS, part: 2}
populations:
  - name: in-rooms
    count: 30
    from: rooms
    journey:
      - exit: [street, yard]
  - name: waiting
    count: 90
    from: waiting-hall
    journey:
      - exit: [street, yard]
