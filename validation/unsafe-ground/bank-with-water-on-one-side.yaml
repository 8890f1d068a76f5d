# A sand bank holds water on one side only. The factor of its drowned face tends to tan 34° / (1/3) = 2.02.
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
  bedrock: -5
  water:
    line:
    - [0, 8]
    - [44, 8]
    - [65, 0]
    - [105, 0]
