# The crack is 2.5 m deep and full, which pushes with 30.7 kN/m. Sliding is 1.25.
code: "ntc2018"
soils: {"fill": {"unit_weight": 19, "friction_angle": 26, "cohesion": 8}, "base": {"unit_weight": 20, "friction_angle": 24, "cohesion": 15}}
wall: {"stem": {"height": 4, "top_thickness": 0.4}, "footing": {"toe": 0.8, "heel": 1.2, "thickness": 0.5}}
ground: {"backfill": "fill", "foundation": "base", "embedment": 1, "tension_crack": {"depth": 2.5, "water_depth": 2.5}}
