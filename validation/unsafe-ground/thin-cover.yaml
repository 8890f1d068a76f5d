# A cover 0.45 m thick slides on rock as an infinite slope: F = tan 28° / 1.25 / tan 33.7° = 0.64.
kind: slope
soils:
  a: {unit_weight: 19, friction_angle: 28}
  b: {unit_weight: 22, friction_angle: 38, cohesion: 60}
ground:
  profile:
  - [0, 0]
  - [18, 12]
  layers:
  - {soil: a}
  - soil: b
    top:
    - [0, -0.45]
    - [18, 11.55]
