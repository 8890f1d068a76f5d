# The critical plane lies in a 0.2 m clay seam, at 27.55°. The thrust is 155 kN/m, against 81 on planes that miss the
# seam, and sliding is 1.04. The slip [[-4.32, 1.2], [-0.122, -0.269], [3.3, -0.001], [3.5, 0.2], [18.845, 8.02]]
# follows the seam too, and has a factor of 1.244.
soils:
  fill: {unit_weight: 19, friction_angle: 32}
  base: {unit_weight: 20, friction_angle: 36}
  clay: {unit_weight: 19, friction_angle: 15}
wall:
  stem: {height: 4, top_thickness: 0.4}
  footing: {toe: 0.8, heel: 2.1, thickness: 0.5}
ground:
  backfill: fill
  foundation: base
  embedment: 1.2
  profile:
  - [1.2, 4.5]
  - [21.2, 8.5]
  layers:
  - soil: clay
    top:
    - [3.3, 0]
    - [3.31, 0.2]
    - [43.3, 20.58]
  - soil: base
    top:
    - [3.3, 0]
    - [43.3, 20.38]
