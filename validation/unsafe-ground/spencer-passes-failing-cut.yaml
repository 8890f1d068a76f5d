# An undrained cut at 60°. Taylor's number, 5.24, gives a factor of 0.96, as does every method that balances moments,
# Spencer's among them.
kind: slope
code: none
soils:
  clay: {unit_weight: 20, friction_angle: 0, cohesion: 18.3}
ground:
  profile:
  - [-20, 0]
  - [0, 0]
  - [2.8868, 5]
  - [25, 5]
  layers:
  - {soil: clay}
  bedrock: -5
analysis:
  global_stability:
    methods: [spencer]
