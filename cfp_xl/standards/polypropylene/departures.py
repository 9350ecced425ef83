"""Where the polypropylene standard is corrected, kept in spite of a doubt, or read from a damaged copy."""

from cfp_xl.locale.text import _
from cfp_xl.model.expr import TRUE, count
from cfp_xl.model.standard import Departure
from cfp_xl.standards.polypropylene.model import Model


def departures(model: Model) -> tuple[Departure, ...]:
    transport = model.transport
    return (
        Departure.of(
            "corrected",
            "式 10、式 11 | Eq 10 and 11",
            "水和气体按 GJ 计 | Water and gases in GJ",
            "与因子一致的任何单位 | Any unit that matches the factor's",
            _("The standard's own tables A.2 and C.3 use t and Nm³."),
            count((model.utilities.supplied, 1)) > 0,
        ),
        Departure.of(
            "corrected",
            "附录 C | Annex C",
            _("0.644 t/t, from a table C.3 total of 14,364.243 t"),
            "逐行计算得 0.623 t/t | 0.623 t/t, row by row",
            _("Table C.3's nine rows sum to 9,942.351 t. PP_CFP on the printed totals gives 0.644."),
            ~TRUE,
        ),
        Departure.of(
            "ours",
            "式 12 的 S | S in eq 12",
            "所依据的文本中没有单位 | It has no unit in the text followed",
            "分配比例 | An allocation share",
            _("The text is damaged here, and this is the likeliest reading."),
            transport.table.filled > 0,
        ),
        Departure.of(
            "ours",
            "式 12，按运距 | Eq 12, by distance",
            "只按燃料计 | By fuel only",
            _("Also by t·km, with the factors of GB/T 51366"),
            _("Hired transport seldom has fuel records."),
            count((transport.by_distance, 1)) > 0,
        ),
        Departure.of(
            "ours",
            "式 6 的参数 | The parameters of eq 6",
            _("GB/T 32151.10 is cited, not reproduced"),
            _("Defaults of GB/T 32151.10—2015 and of other parts of GB/T 32151, unless a value is measured"),
            _("The defaults come from reprints, and have not been checked against the originals."),
            count((model.fuels.by_parameters, 1)) > 0,
        ),
        Departure.of(
            "kept",
            "式 4 | Eq 4",
            "投入的碳减去产出的碳 | Carbon in, less carbon out",
            "按原文 | As printed",
            _("A small difference of large numbers: 0.1 point of carbon in the feed can move it by a fifth."),
            count((model.materials.balanced, 1)) > 0,
        ),
        Departure.of(
            "kept",
            "附录 C 的因子 | Annex C's factors",
            _("Feedstocks at 0.22, 0.12 and 3.86 t/t, electricity at 0.6838, no allocation"),
            "从不用作缺省值 | Never a default",
            _("Its propylene is far too low to believe, and table B.1 has 0.6205 for electricity."),
            ~TRUE,
        ),
        Departure.of(
            "kept",
            "全文 | The whole text",
            "所依据的文本有残损 | The text followed is damaged in places",
            _("The figures and equations that are legible"),
            _("Names and values in the damaged places are inferred, and the factor library marks each."),
            TRUE,
        ),
    )
