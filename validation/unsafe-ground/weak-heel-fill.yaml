# The second plane of the wedge runs through a weak fill over the heel. Sliding is at least 1.05.
code: "ntc2018"
soils: {"fill": {"unit_weight": 19, "friction_angle": 42, "cohesion": 0}, "base": {"unit_weight": 20, "friction_angle": 22, "cohesion": 25}, "k": {"unit_weight": 19, "friction_angle": 24, "cohesion": 0}}
wall: {"stem": {"height": 4, "top_thickness": 0.4}, "footing": {"toe": 0.8, "heel": 2, "thickness": 0.5}}
ground: {"backfill": "fill", "foundation": "base", "embedment": 1, "heel_fill": "k"}
loads: [{"type": "uniform", "value": 20, "category": "G"}]
