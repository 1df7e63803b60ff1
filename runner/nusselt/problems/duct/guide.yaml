summary: Flow inside a pipe or duct, bare, insulated or buried.
sections:
  Given: [schedule, pipe_material, apex_angle, width, length, mass_flow, inlet_temperature, pressure, surface_temperature]
  Outside:
    - [outside_velocity, outside_coefficient, burial_depth]
    - soil_conductivity
    - emissivity
    - outside_humidity
    - outside_fluid
  Wall and insulation: [wall_layers]
  Friction, height and fouling: [roughness, loss_coefficient, rise, helix_diameter, pump_efficiency, fouling_resistance]
aims:
  any: [outlet_temperature, heat_rate, pressure_drop, mean_velocity]
  wall_layers: [max_outer_surface_temperature, outer_surface_temperature, heat_rate_per_length]
  outside_humidity: [dew_point_margin]
  inlet_quality: [condensate_flow]
  diameter: [pressure_drop, mean_velocity]
labels:
  inlet_quality: Saturated steam, of quality
  burial_depth: Buried, at a depth of
  mean_velocity: Mean velocity
  outer_surface_temperature: Outer skin, mean
  max_outer_surface_temperature: Outer skin, hottest
  min_outer_surface_temperature: Outer skin, coldest
  dew_point_margin: Skin above dew point
help:
  diameter: The bore. For steel pipe, choose Nominal pipe size instead.
  width: Of the section, inside.
  length: Of the whole run.
  velocity: The mean over the section, at the inlet. 0 m/s is a line held at its bulk temperature.
  roughness: About 0.045 mm for new steel pipe, and 0.0015 mm for drawn tube.
  surface_temperature: Of the inner wall. For insulation, wind or soil, choose Outside temperature.
  heat_rate: Positive into the fluid. A loss of at most 3 kW is a heat rate of at least -3 kW.
  outer_surface_temperature: The mean over the length, on the outside of the last layer.
  max_outer_surface_temperature: The highest temperature along the outside of the last layer.
  min_outer_surface_temperature: The lowest temperature along the outside of the last layer.
  dew_point_margin: The coldest point of the skin less the dew point. At 0 K it is about to sweat.
