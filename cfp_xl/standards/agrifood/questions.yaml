# What the import asks of an agri-food ledger. ledger/questions.yaml explains the fields.

crop_from_headings:
  level: warning
  code: derived
  text: The crop is taken from the headings as “{crop}”.
no_strength:
  code: content
  text: What is the active content? Write it like 10% or 100 g/L, with a row for each ingredient of a mixture.
no_density:
  code: content
  text: >-
    One of the content and the amount is by mass and the other by volume, and there is no density. Give both by mass, or
    both by volume (g/L).
trade_name:
  level: open
  code: guessed_item
  text: “{name}” looks like a trade name, and has no factor. What is its active ingredient?
  once: "{name}"
  answers:
    - {label: "是{label} | It is {label}", each: names, item/name: "{choice}"}
    - {label: 是此物品… | This is the item…, item/name: …}
    - {label: 名称无误，另填自有因子 | Keep the name for an own factor, item/action: use}
    - leave_item
which_use:
  code: use
  text: Was this for irrigation, machinery, processing or packaging?
  topic: use of {words}
  answers: &uses
    - {label: 灌溉 | Irrigation, answer: irrigation}
    - {label: 农机 | Machinery, answer: machinery}
    - {label: 加工 | Processing, answer: processing}
    - {label: 包装 | Packaging, answer: packaging}
assumed_use:
  level: warning
  code: use
  text: >-
    No use is given, so this counts under machinery. Irrigation gives the same total. Say so if it is processing or
    packaging.
  topic: use of {words}
  answers: *uses
assumed_processing:
  level: warning
  code: use
  text: No use is given, and the study has no plots, so this counts under processing. Say so if it is packaging.
  topic: use of {words}
  answers: *uses
rate_of_a_stage:
  code: unit
  text: Give the total for processing and packaging, not a rate.
