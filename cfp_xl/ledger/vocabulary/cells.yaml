# How a cell may be written. The code reads each expression's groups, so add a spelling without adding a group.

quantity:
  error: '#(?:REF!|N/A|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|#+)'
  # Its sign, digits, exponent and unit.
  simple: "'?([+-]?) ?(${digits})(e[+-]?\\d{1,3})? ?(.*)"
  # Digits that can be read only with a decimal point, and those that can be read with one at all.
  surely_a_point: '\d*\.(?:\d{1,2}|\d{4,})|(?:0|\d{4,})\.\d+|\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:,\d{3}){2,}'
  with_a_point: '[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+'
  in_words: '((?:[一二两三四五六七八九][千百]零?)*(?:[一二三四五六七八九]?十)?[一二两三四五六七八九]?)(.*)'
  # 18亩5分
  mu_and_fen: '(?:(\d+) ?亩)? ?(\d) ?分(?:(\d)厘)?地?'
  # 1吨200公斤, 2吨半 or 半吨
  two_units: '(\d+) ?(吨|公斤|斤|亩)(?:零? ?(\d+) ?(公斤|千克|斤|两|克)|半)|半(吨|公斤|斤|亩|升)'
  rate_first: '^每(亩|公顷) ?(\d.*[^\d])$'
  # 28袋×40kg or 28袋(40kg/袋)
  packed: '([^*x×(,]+?) ?[*x×(,] ?([^*x×()]+?)\)?'
  count_of_packs: '([0-9]+) ?[袋包瓶桶箱件×x*]'
  # 40kg/袋 or 每袋40kg
  pack_size: '${size} ?(?:/|每|一|per |a ) ?(${packs})|(?:每|1|一)(${packs})[ :=重装]*${size}(?![a-z/])'
  # 1kg×12瓶/箱
  case: '${size}(?: ?/ ?(${packs}))? ?[x×*] ?(\d+) ?(${packs})?(?: ?/ ?(${packs}))?'
  # 净含量40kg or 40kg装
  one_size: '(?:(净含量|规格|袋重)|净重)?[ :]*${size}(装| bags?| each)?'

unit:
  # 万t or 10^3 m3
  multiple: '[x×*]?(?:(万|10\^4|10k|10,?000)|千(?![克瓦米])|10\^3|[''1],?000|thousand|k(?=n?m3))(.+)'
  rate: '(.+?)(?:/|每|per)(.+)|(.+?)[·.]?(hm\^?-2|ha\^?-1)'
  yearly: '(?:/(?:年|a|yr|year))+$'

content:
  grade: '(?<![\d.:/-])${share} ?[-:/] ?${share} ?[-:/] ?${share}(?![\d/:]|-\d|\.\d)'
  # N15 P15 K15
  lettered: '(?<![a-z])n[ :]?${share}[ ,;-]*p[ :]?${share}[ ,;-]*k[ :]?${share}(?![\do])'
  # 15、15、15
  listed: '\d\d?([、 *])\d\d?\1\d\d?'
  # What Excel makes of 15-5-10.
  as_date: '(?:19|20)(\d\d)[-/.年]0?(\d\d?)[-/.月]0?(\d\d?)日?(?: [\d:]+)?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d'
  ratio: '\d ?: ?[\d.]+ ?: ?\d|比例|ratio'
  carbon_ratio: '(?:(?<![a-z])c ?[/:] ?n|碳氮)(?:比| ratio)?[ :=≥>≤<为约]*[\d.]+(?: ?: ?1)?'
  # What follows one of the labels under `nutrients`, as in 总氮≥46%.
  after_a_label: |-
    (?:含?量| content)?\)?[ :=≥>≤<为按均]*(?P<number>${number}) ?
    (?P<sign>%|‰|g/kg|克/千克|(?![\d.,]* ?(?:kg|g\b|t\b|[千公克斤吨])))
  # 46% N
  label_last: '${number} ?% ?(n|p2o5|k2o|moisture)(?![a-z\d]| ?[:=≥]? ?\d)'
  percent: '(?<![\d.,])${number} ?%'
  range: '\d ?%? ?[-~至到] ?\d+(?:\.\d+)? ?%'
  per_litre: '(?<![\d.,])${number} ?(?:克|g) ?[/每] ?(升|l(?![a-z])|千克|公斤|kg)'
  # P 5% or 5% K, which may be the element or its oxide.
  element: '(?<![a-z])(?:(p)|k)(?=[ :=≥>]*[\d.]+ ?%)|(?<=%) ?(?:(p)|k)\b(?! ?[\d:=≥])'
  oxide: 'p2o5|k2o|氧化'

date:
  # A weekday, a time of day, or the end of 3月5日-7日.
  extras: |-
    ^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?[ ]|(?:(?<=日) ?[-~至到] ?\d\d?日)?(?:[ T]+(?:[上下]午 ?)?\d{1,2}:\d\d
    (?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[+-]\d\d:?\d\d)?| ?\(?(?:星期|周).\)?)*$
  month_name: |-
    (?<![a-z])(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?
    |oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])\.?
  year_in_words: '二[〇○零]..'
  in_words: '[一二三四五六七八九十]+(?=[月日号])'
  chinese: '(?:(\d{4}|\d\d) ?年)? ?(\d\d?) ?月份? ?(?:(\d\d?) ?[日号]?|([上中下]旬|[初中底末]))?'
  parts: '(\d{1,4}) ?[-/. ] ?(\d{1,4})(?: ?[-/. ] ?(\d{1,4}))?[.日]?'
  year_last: '(\d\d?)[-/.]\d\d?[-/.]\d{4}'
  whole: '\d{4} ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?|\d\d?[-/. ]\w{1,9}[-/. ]\d{4}|[a-z]{3,9} \d\d?, \d{4}'
  # 1-2月, a quarter or a half year.
  span: '(\d\d?) ?月? ?[-~至] ?(\d\d?) ?月|([一二三四1-4])季度|\bq([1-4])|([上下])半年|\bh([12])'

# The day that stands for a third of a month.
thirds: {上旬: 5, 初: 5, 中旬: 15, 中: 15, 下旬: 25, 底: 25, 末: 25}
