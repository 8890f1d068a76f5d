# A cut 4.8 m high at 80° in clay. A plane to a dry crack 2.2 m deep gives 1.15.
kind: "slope"
soils: {"s": {"unit_weight": 19, "friction_angle": 26, "cohesion": 30, "undrained_strength": 36}}
ground: {"profile": [[-20, 0], [0, 0], [0.8, 4.8], [20, 4.8]], "layers": [{"soil": "s"}]}
