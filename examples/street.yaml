# A city square with a market and a fountain, ringed by roads with twenty signalled crossings. 10,000 people in all:
# 6,000 are there at the start, and 4,000 come in the next ten minutes.
version: 1
name: street
seed: 1
duration: 1200
acquaintances: {chance: 0.002, talk: {min: 5, max: 20}}
levels:
  - name: ground
    # The square, the four streets that run past it, and two arcades.
    walkable: >-
      MULTIPOLYGON (((0 0, 220 0, 220 170, 0 170, 0 0)),
      ((-20 4, 240 4, 240 24, -20 24, -20 4)), ((-20 146, 240 146, 240 166, -20 166, -20 146)),
      ((4 -20, 24 -20, 24 190, 4 190, 4 -20)), ((196 -20, 216 -20, 216 190, 196 190, 196 -20)),
      ((-20 77, 240 77, 240 93, -20 93, -20 77)), ((102 -20, 118 -20, 118 190, 102 190, 102 -20)))
streets:
  roads:
    south-street: {box: [-20, 10, 240, 18]}
    north-street: {box: [-20, 152, 240, 160]}
    west-street: {box: [10, -20, 18, 190]}
    east-street: {box: [202, -20, 210, 190]}
  signals:
    north-south: {green: 24, flashing: 6, red: 30}
    east-west: {green: 24, flashing: 6, red: 30, offset: 30}
  crossings:
    south: {box: [102, 10, 118, 18], signal: north-south}
    north: {box: [102, 152, 118, 160], signal: north-south}
    west: {box: [10, 77, 18, 93], signal: east-west}
    east: {box: [202, 77, 210, 93], signal: east-west}
    south-west-1: {box: [20, 10, 28, 18], signal: north-south}
    south-west-2: {box: [2, 10, 8, 18], signal: north-south}
    south-west-3: {box: [10, 20, 18, 28], signal: east-west}
    south-west-4: {box: [10, 2, 18, 8], signal: east-west}
    south-east-1: {box: [192, 10, 200, 18], signal: north-south}
    south-east-2: {box: [212, 10, 218, 18], signal: north-south}
    south-east-3: {box: [202, 20, 210, 28], signal: east-west}
    south-east-4: {box: [202, 2, 210, 8], signal: east-west}
    north-west-1: {box: [20, 152, 28, 160], signal: north-south}
    north-west-2: {box: [2, 152, 8, 160], signal: north-south}
    north-west-3: {box: [10, 142, 18, 150], signal: east-west}
    north-west-4: {box: [10, 162, 18, 168], signal: east-west}
    north-east-1: {box: [192, 152, 200, 160], signal: north-south}
    north-east-2: {box: [212, 152, 218, 160], signal: north-south}
    north-east-3: {box: [202, 142, 210, 150], signal: east-west}
    north-east-4: {box: [202, 162, 210, 168], signal: east-west}
  furniture:
    fountain: {kind: fountain, at: [110, 85], radius: 8}
    south-limes: {kind: tree, row: [[38, 24], [182, 24]], count: 10}
    north-limes: {kind: tree, row: [[38, 146], [182, 146]], count: 10}
    west-limes: {kind: tree, row: [[24, 40], [24, 130]], count: 6}
    east-limes: {kind: tree, row: [[196, 40], [196, 130]], count: 6}
    lamps: {kind: lamp, at: [[100, 9], [120, 9], [100, 161], [120, 161], [9, 75], [9, 95], [211, 75], [211, 95]]}
    benches:
      kind: bench
      shape: >-
        MULTIPOLYGON (((140 108, 143 108, 143 108.6, 140 108.6, 140 108)), ((152 108, 155 108, 155 108.6, 152 108.6, 152 108)),
        ((164 108, 167 108, 167 108.6, 164 108.6, 164 108)), ((140 134, 143 134, 143 134.6, 140 134.6, 140 134)),
        ((152 134, 155 134, 155 134.6, 152 134.6, 152 134)), ((164 134, 167 134, 167 134.6, 164 134.6, 164 134)))
    flower-beds: {kind: planter, at: [[144, 121], [163, 121]], radius: 4}
    stalls:
      kind: kiosk
      shape: >-
        MULTIPOLYGON (((46 42, 52 42, 52 45, 46 45, 46 42)), ((60 42, 66 42, 66 45, 60 45, 60 42)),
        ((74 42, 80 42, 80 45, 74 45, 74 42)), ((46 55, 52 55, 52 58, 46 58, 46 55)),
        ((60 55, 66 55, 66 58, 60 58, 60 55)), ((74 55, 80 55, 80 58, 74 58, 74 55)))
areas:
  everywhere: {box: [0, 0, 220, 170]}
  square: {box: [22, 22, 198, 148]}
  market: {box: [38, 34, 88, 66]}
  garden: {box: [134, 104, 174, 138]}
  by-the-fountain: {box: [90, 65, 130, 105]}
  terrace: {box: [140, 34, 185, 60]}
  buskers: {box: [42, 108, 80, 136]}
  # Areas are clipped to the pavements, so each of these is the ends of two streets and an arcade.
  west: {box: [-20, 0, -19, 170]}
  east: {box: [239, 0, 240, 170]}
  south: {box: [0, -20, 220, -19]}
  north: {box: [0, 189, 220, 190]}
  western-ways: {box: [-17, 0, -11, 170]}
  eastern-ways: {box: [231, 0, 237, 170]}
  southern-ways: {box: [0, -17, 220, -11]}
  northern-ways: {box: [0, 181, 220, 187]}
populations:
  - name: strollers
    count: 3600
    from: square
    type: {adult: 0.8, child: 0.08, elderly: 0.12}
    parties: observed
    journey:
      - branch:
          - {share: 0.15, journey: [{roam: market, for: {min: 60, max: 300}}]}
          - {share: 0.08, journey: [{visit: terrace}, {wait: {min: 60, max: 400}}]}
          - {share: 0.07, journey: [{visit: buskers}, {wait: {min: 60, max: 300}}]}
          - {share: 0.1, journey: [{roam: [garden, by-the-fountain], for: {min: 60, max: 400}}]}
          - {share: 0.6, journey: [{roam: square, for: {min: 10, max: 400}}]}
      - roam: square
        for: {min: 0, max: 200}
      - exit: [west, east, south, north]
  - name: passers-by
    count: 2100
    from: everywhere
    parties: observed
    journey:
      - branch:
          - {share: 0.25, journey: [{exit: west}]}
          - {share: 0.25, journey: [{exit: east}]}
          - {share: 0.25, journey: [{exit: south}]}
          - {share: 0.25, journey: [{exit: north}]}
  - name: window-shoppers
    count: 300
    from: everywhere
    walking: free-directions
    temperaments: {slow: 0.4, ordinary: 0.6}
    journey: [{roam: everywhere, for: {min: 120, max: 500}}, {exit: [west, east, south, north]}]
  - {name: eastward, count: 1000, from: western-ways, rate: 1.67, parties: observed, journey: [{visit: square}, {exit: east}]}
  - {name: westward, count: 1000, from: eastern-ways, rate: 1.67, parties: observed, journey: [{visit: square}, {exit: west}]}
  - {name: northward, count: 1000, from: southern-ways, rate: 1.67, parties: observed, journey: [{visit: square}, {exit: north}]}
  - {name: southward, count: 1000, from: northern-ways, rate: 1.67, parties: observed, journey: [{visit: square}, {exit: south}]}
measure:
  lines: {south-crossing: [[102, 14], [118, 14]], west-crossing: [[14, 77], [14, 93]]}
  areas: {south-kerb: {box: [102, 18, 118, 22]}, market: {box: [44, 45, 82, 55]}}
