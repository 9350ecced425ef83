# What the import asks of a polypropylene plant's ledger. ledger/questions.yaml explains the fields.

flared:
  level: warning
  code: left_out
  text: >-
    What is burnt on site is no output, so it is not imported: eq 4 counts as emitted all carbon that comes in and leaves
    in no output.
  once: "{name}"
distance:
  level: warning
  code: transport
  text: The note gives a distance, which is not imported. Add a row on Transport.
freight:
  level: open
  code: transport
  text: >-
    These rows have a distance. Their amounts are counted as what the plant used or made, and not as transport. Which are
    they?
  topic: rows with a distance
  answers:
    - {label: 只计运输 | Count them only as transport, answer: transport}
    - {label: 运输和物料都计 | Count the transport and the amounts, answer: both}
    - {label: 只计物料 | Count only the amounts, column/is: ignore}
kilometres:
  code: unit
  text: How far is it? Write it like 120 km.
which_mode:
  code: transport
  text: If this counts as transport, by which mode was it carried?
  once: "{text} {name}"
  answers:
    - {label: "{label} | {label}", if: text, each: choices, value: "= {choice}"}
    - {label: "{label} | {label}", if: -text, each: choices, item/cells/carrier: "{choice}"}
    - leave_item
water_by_volume:
  level: warning
  code: density
  text: Water is taken at 1 t in a m³.
taken_as_normal:
  level: warning
  code: density
  text: A gas's m³ is taken as Nm³.
normal_or_actual:
  code: unit
  text: Are these normal cubic metres (Nm³), or actual ones?
  once: "{exact}"
  answers:
    - {label: 标准立方米 | Normal cubic metres, "item/units/{unit}": "{normal}"}
    - new_value
    - {label: "每{unit}是… | Each {unit} is…", "item/units/{unit}": …}
    - leave_item
own_steam:
  code: direction
  text: Is this steam of the plant's own sent out (subtract), or used in it (leave out)?
  once: "{exact}"
  answers: of_an_item
no_pressure:
  text: What is the steam's pressure? Without it there is no enthalpy.
  code: steam
  once: "{exact}"
  answers: &state [{label: Its state is (such as 1.0 MPa gauge 250 °C)…, exact/content: …}, leave_item]
no_temperature:
  text: What is the steam's temperature, or is it saturated? Without that there is no enthalpy.
  code: steam
  once: "{exact}"
  answers: *state
gauge_or_absolute:
  text: Is the pressure gauge or absolute?
  code: steam
  once: "{exact}"
  answers: *state
not_steam:
  text: This is not steam at that pressure and temperature. Check both.
  code: steam
  once: "{exact}"
  answers: *state
