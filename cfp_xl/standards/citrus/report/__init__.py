"""The standard's deliverables. They stand on `cfp_xl.report`, and the model never imports them."""
