# Visitors come in batches. Most queue for a cabinet that admits five at a time, and some stop at the shop.
version: 1
name: gallery
seed: 1
duration: 600
levels:
  - name: ground
    walkable: POLYGON ((0 0, 24 0, 24 14, 0 14, 0 0), (7 5, 7.3 5, 7.3 10, 7 10, 7 5), (16 4, 20 4, 20 4.3, 16 4.3, 16 4))
areas:
  entrance: {box: [0, 5, 2, 9]}
  cabinet: {box: [11, 8, 14, 11], capacity: 5}
  shop: {box: [16, 0.5, 21, 3.5]}
  way-out: {box: [23, 6, 24, 10]}
populations:
  - name: visitors
    from: entrance
    schedule:
      - {at: 0, count: 25, rate: 2}
      - {at: 40, count: 25}
    journey:
      - branch:
          - share: 0.7
            journey: [{visit: cabinet}, {wait: {min: 5, max: 12}}]
          - share: 0.3
      - branch:
          - share: 0.4
            journey: [{visit: shop}, {wait: {mean: 15, sd: 4}}]
          - share: 0.6
      - exit: way-out
