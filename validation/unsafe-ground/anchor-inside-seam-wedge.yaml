# The whole anchor lies above the seam on which the ground slides, so it holds nothing. Sliding is at least 1.17.
code: "ntc2018"
soils: {"fill": {"unit_weight": 20, "friction_angle": 35, "cohesion": 0}, "base": {"unit_weight": 22, "friction_angle": 38, "cohesion": 100}, "k": {"unit_weight": 19, "friction_angle": 10, "cohesion": 0}}
wall: {"stem": {"height": 6, "top_thickness": 0.6}, "footing": {"toe": 1.2, "heel": 0.8, "thickness": 0.7}}
ground: {"backfill": "fill", "foundation": "base", "embedment": 1, "profile": [[1.8, 6.7], [15.8, 10.7]], "layers": [{"soil": "k", "top": [[2.6, 0.3], [42.6, 5.92]]}, {"soil": "base", "top": [[2.6, 0.1], [42.6, 5.72]]}]}
interfaces: {"base_friction": 24}
anchors: [{"level": 2.8, "inclination": 5, "spacing": 2, "free_length": 5.5, "bond_length": 3.5, "diameter": 0.2, "bond_stress": 300, "strands": 4, "prestress": 200}]
