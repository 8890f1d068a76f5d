# The rock is level with the toe, and no circle may enter it.
kind: slope
code: none
soils:
  clay: {unit_weight: 18, friction_angle: 24.7, cohesion: 11.64}
ground:
  profile:
  - [0, 0]
  - [48, 12]
  - [100, 12]
  layers:
  - {soil: clay}
  bedrock: 0
analysis:
  global_stability:
    methods: [janbu, spencer]
