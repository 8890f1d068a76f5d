# A variable load need not stand on the toe. On the crest alone, the undrained circle at (7, 12), of radius 18, has F = 1.055.
kind: slope
soils:
  s: {unit_weight: 19, friction_angle: 30, cohesion: 15, undrained_strength: 36}
ground:
  profile:
  - [-40, 0]
  - [0, 0]
  - [12, 6]
  - [50, 6]
  layers:
  - {soil: s}
  bedrock: -6
loads:
- {type: uniform, value: 20, category: G}
