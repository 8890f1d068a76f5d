# This circle leaves the ground steeply, and Spencer's method has a solution on it.
kind: slope
code: none
soils:
  s1: {unit_weight: 18.851, friction_angle: 0, cohesion: 28.728}
  s2: {unit_weight: 15.709, friction_angle: 0, cohesion: 19.152}
  s3: {unit_weight: 16.494, friction_angle: 0, cohesion: 23.94}
ground:
  profile:
  - [-3.048, -6.096]
  - [0.0, -2.4384]
  - [12.192, -2.4384]
  - [18.288, 4.8768]
  - [30.48, 4.8768]
  layers:
  - {soil: s1}
  - {soil: s2, top: 1.2192}
  - {soil: s3, top: -2.4384}
  bedrock: -6.096
  water: {line: 0.0}
analysis:
  global_stability:
    methods: [bishop, spencer, morgenstern_price]
    circle: {x: 14.752, y: 8.5344, radius: 14.63}
