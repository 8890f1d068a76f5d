# This circle lies wholly under still water, and its factor is 2.04. The fall of the water far beyond it cannot matter.
kind: slope
code: none
soils:
  sand: {unit_weight: 20, friction_angle: 34}
ground:
  profile:
  - [0, 0]
  - [20, 0]
  - [50, 10]
  - [55, 10]
  - [85, 0]
  - [105, 0]
  layers:
  - {soil: sand}
  water:
    line:
    - [0, 8]
    - [44, 8]
    - [65, 0]
    - [105, 0]
analysis:
  global_stability:
    methods: [fellenius]
    circle: {x: 15.9, y: 35.6, radius: 35.8}
