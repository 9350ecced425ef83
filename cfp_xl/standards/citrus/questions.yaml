# What the import asks of a ledger of orchards. ledger/questions.yaml explains the fields.

one_count:
  level: warning
  code: derived
  text: There is one count of trees, which is taken for both dates.
which_year:
  code: year
  text: Which year is this? Give all four digits.
stage_from_age:
  level: warning
  code: derived
  text: The growth stage is taken from the trees' age, by Annex D.
propagation_of_row:
  code: stage
  text: &propagation Are the trees grafted or seedlings? At this age that decides whether they are mature.
  answers: [{label: 嫁接 | Grafted, cell: 嫁接}, {label: 实生 | Seedlings, cell: 实生}, of_a_cell]
propagation:
  code: stage
  text: *propagation
  once: ""
  answers:
    - {label: 嫁接 | Grafted, sheet/fixed/propagation: grafted}
    - {label: 实生 | Seedlings, sheet/fixed/propagation: seedling}
one_year_apart:
  level: warning
  code: derived
  text: The opening and the close are taken as those of the title's year, one year apart.
fresh_mass:
  code: unit
  text: This is fresh mass. What is the dry mass?
  once: ""
  answers: {label: "1 in this column is, dry (such as 0.5 kg)…", column/unit: …, column/is: burnt}
rate_without_area:
  code: blank
  text: This is a rate, and there is no area. What is it?
trees_from_spacing:
  level: warning
  code: derived
  text: "The trees are worked out from their spacing: {n} on each 亩."
shrinking:
  code: magnitude
  text: It is {end} at the close and {start} at the opening, and trees do not shrink. Were some felled, or is it a slip?
  answers: of_a_figure
fast_growth:
  code: magnitude
  text: From {start} to {end} is faster than trees grow. Is it the girth?
  answers: of_a_figure
cover_without_biomass:
  level: warning
  code: left_out
  text: >-
    There is a share of ground cover but no biomass, so its carbon is not counted, and the share goes in the note. To
    count it, give perennial, biomass_start, biomass_end, moisture and carbon for ground_cover under defaults in the
    mapping file.
