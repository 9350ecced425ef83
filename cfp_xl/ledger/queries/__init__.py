"""The query workbook, the answers that come back in it, and the mapping file that they become."""

from pathlib import Path

from cfp_xl.ledger import vocabulary

WORDING = vocabulary.load(Path(__file__).with_name("wording.yaml"))
