format: 1
title: 常见作物在表 B4 中的类别 | Common crops and their classes in table B4
source: cfp-xl 的归类，由模型标注 | cfp-xl's own reading, model-labelled
table: none
year: 2026
unit: —
note: "标准只列类别，未列各类包含的作物。类别不明确的不收：瓜果、果树、茶、食用菌、向日葵、胡麻、山药、芋头、毛豆、芸豆、鲜食和青贮玉米。 | The standard lists classes, and not the crops in them. Crops with no clear class are left out: melons, fruit, tea, mushrooms, sunflower, linseed, yam, taro, green soybean, kidney bean, and sweet or silage maize."
rows:
  - {name: 杂交稻, en: hybrid rice, class: 水稻, aliases: [杂交水稻]}
  - {name: 再生稻, en: ratoon rice, class: 水稻}
  - {name: 双季早稻, en: early rice, class: 水稻, aliases: [早籼稻]}
  - {name: 双季晚稻, en: late rice, class: 水稻, aliases: [晚籼稻, 晚粳稻]}
  - {name: 一季晚稻, en: single late rice, class: 水稻, aliases: [单季晚稻]}
  - {name: 硬粒小麦, en: durum wheat, class: 小麦}
  - {name: 强筋小麦, en: strong wheat, class: 小麦}
  - {name: 弱筋小麦, en: soft wheat, class: 小麦}
  - {name: 籽粒玉米, en: grain maize, class: 玉米, aliases: [苞谷, 包谷, 苞米, 玉蜀黍, 秋玉米]}
  - {name: 酿酒高粱, en: brewing sorghum, class: 高粱, aliases: [糯高粱, 红高粱]}
  - {name: 小米, en: foxtail millet, class: 谷子, aliases: [粟谷, 春谷, 夏谷]}
  - {name: 大麦, en: barley, class: 其他谷类, aliases: [啤酒大麦]}
  - {name: 青稞, en: highland barley, class: 其他谷类, aliases: [裸大麦, 元麦]}
  - {name: 燕麦, en: oats, class: 其他谷类, aliases: [oat]}
  - {name: 莜麦, en: naked oats, class: 其他谷类, aliases: [裸燕麦]}
  - {name: 荞麦, en: buckwheat, class: 其他谷类, aliases: [甜荞]}
  - {name: 苦荞, en: Tartary buckwheat, class: 其他谷类, aliases: [苦荞麦]}
  - {name: 黑麦, en: rye, class: 其他谷类}
  - {name: 小黑麦, en: triticale, class: 其他谷类}
  - {name: 黍子, en: proso millet, class: 其他谷类, aliases: [黍, 糜子]}
  - {name: 薏苡, en: adlay, class: 其他谷类, aliases: [薏米, 薏仁]}
  - {name: 藜麦, en: quinoa, class: 其他谷类}
  - {name: 黑豆, en: black soybean, class: 大豆, aliases: [黑大豆]}
  - {name: 春大豆, en: spring soybean, class: 大豆}
  - {name: 夏大豆, en: summer soybean, class: 大豆}
  - {name: 绿豆, en: mung bean, class: 其他豆类}
  - {name: 红小豆, en: adzuki bean, class: 其他豆类, aliases: [红豆, 赤豆, 小豆]}
  - {name: 赤小豆, en: rice bean, class: 其他豆类}
  - {name: 豌豆, en: pea, class: 其他豆类, aliases: [干豌豆, peas],
     doubt: 按干籽粒计。鲜食的请填蔬菜类 | Taken as dry seed. Enter vegetables if it is picked green}
  - {name: 蚕豆, en: faba bean, class: 其他豆类, aliases: [干蚕豆, 胡豆, broad bean],
     doubt: 按干籽粒计。鲜食的请填蔬菜类 | Taken as dry seed. Enter vegetables if it is picked green}
  - {name: 干芸豆, en: dry kidney bean, class: 其他豆类, aliases: [红芸豆, 白芸豆, 奶花芸豆]}
  - {name: 鹰嘴豆, en: chickpea, class: 其他豆类}
  - {name: 小扁豆, en: lentil, class: 其他豆类, aliases: [兵豆]}
  - {name: 爬豆, en: dry cowpea, class: 其他豆类}
  - {name: 木豆, en: pigeon pea, class: 其他豆类}
  - {name: 冬油菜, en: winter rapeseed, class: 油菜籽}
  - {name: 春油菜, en: spring rapeseed, class: 油菜籽}
  - {name: 菜籽, en: oilseed rape, class: 油菜籽, aliases: [双低油菜, canola]}
  - {name: 落花生, en: peanuts, class: 花生, aliases: [春花生, 夏花生, groundnuts]}
  - {name: 黑芝麻, en: black sesame, class: 芝麻}
  - {name: 白芝麻, en: white sesame, class: 芝麻}
  - {name: 陆地棉, en: upland cotton, class: 籽棉, aliases: [细绒棉]}
  - {name: 长绒棉, en: long-staple cotton, class: 籽棉, aliases: [海岛棉]}
  - {name: 糖用甜菜, en: beet for sugar, class: 甜菜, aliases: [糖萝卜]}
  - {name: 糖料蔗, en: cane for sugar, class: 甘蔗, aliases: [糖蔗]}
  - {name: 果蔗, en: chewing cane, class: 甘蔗}
  - {name: 苎麻, en: ramie, class: 麻类}
  - {name: 黄麻, en: jute, class: 麻类, aliases: [黄红麻]}
  - {name: 红麻, en: kenaf, class: 麻类}
  - {name: 亚麻, en: fibre flax, class: 麻类, aliases: [纤维亚麻],
     doubt: "按纤维用计，不适用于油用或籽用 | Taken as grown for fibre, not for oil or seed"}
  - {name: 工业大麻, en: fibre hemp, class: 麻类, aliases: [汉麻, 线麻],
     doubt: "按纤维用计，不适用于油用或籽用 | Taken as grown for fibre, not for oil or seed"}
  - {name: 番薯, en: sweet potato, class: 薯类, aliases: [地瓜, 白薯, 山芋, 红苕]}
  - {name: 紫薯, en: purple sweet potato, class: 薯类}
  - {name: 洋芋, en: potatoes, class: 薯类, aliases: [山药蛋]}
  - {name: 木薯, en: cassava, class: 薯类}
  - {name: 烤烟, en: flue-cured tobacco, class: 烟叶}
  - {name: 晒烟, en: sun-cured tobacco, class: 烟叶}
  - {name: 白肋烟, en: burley tobacco, class: 烟叶}
  - {name: 雪茄烟, en: cigar tobacco, class: 烟叶}
  - {name: 大白菜, en: Chinese cabbage, class: 蔬菜类, aliases: [白菜, 黄芽白]}
  - {name: 小白菜, en: pak choi, class: 蔬菜类, aliases: [青菜, 小青菜, 上海青, 小油菜, bok choy]}
  - {name: 娃娃菜, en: baby Chinese cabbage, class: 蔬菜类}
  - {name: 黄心菜, en: yellow-heart cabbage, class: 蔬菜类}
  - {name: 乌塌菜, en: tatsoi, class: 蔬菜类}
  - {name: 菜心, en: choy sum, class: 蔬菜类, aliases: [菜薹]}
  - {name: 甘蓝, en: cabbage, class: 蔬菜类, aliases: [包菜, 卷心菜, 圆白菜, 结球甘蓝, 莲花白]}
  - {name: 紫甘蓝, en: red cabbage, class: 蔬菜类}
  - {name: 花椰菜, en: cauliflower, class: 蔬菜类, aliases: [菜花, 花菜]}
  - {name: 西兰花, en: broccoli, class: 蔬菜类, aliases: [西蓝花, 青花菜]}
  - {name: 芥蓝, en: Chinese kale, class: 蔬菜类}
  - {name: 芥菜, en: leaf mustard, class: 蔬菜类, aliases: [雪里蕻]}
  - {name: 榨菜, en: stem mustard, class: 蔬菜类, aliases: [青菜头]}
  - {name: 苤蓝, en: kohlrabi, class: 蔬菜类}
  - {name: 菠菜, en: spinach, class: 蔬菜类}
  - {name: 芹菜, en: celery, class: 蔬菜类, aliases: [西芹]}
  - {name: 生菜, en: lettuce, class: 蔬菜类}
  - {name: 油麦菜, en: leaf lettuce, class: 蔬菜类}
  - {name: 莴笋, en: stem lettuce, class: 蔬菜类, aliases: [莴苣]}
  - {name: 空心菜, en: water spinach, class: 蔬菜类, aliases: [蕹菜]}
  - {name: 苋菜, en: leaf amaranth, class: 蔬菜类}
  - {name: 茼蒿, en: crown daisy, class: 蔬菜类}
  - {name: 香菜, en: coriander, class: 蔬菜类, aliases: [芫荽]}
  - {name: 木耳菜, en: Malabar spinach, class: 蔬菜类}
  - {name: 荠菜, en: shepherd's purse, class: 蔬菜类}
  - {name: 韭菜, en: garlic chives, class: 蔬菜类, aliases: [韭黄]}
  - {name: 大葱, en: Welsh onion, class: 蔬菜类, aliases: [葱]}
  - {name: 小葱, en: spring onion, class: 蔬菜类, aliases: [香葱]}
  - {name: 洋葱, en: onion, class: 蔬菜类, aliases: [圆葱]}
  - {name: 大蒜, en: garlic, class: 蔬菜类, aliases: [蒜, 蒜头]}
  - {name: 蒜苗, en: green garlic, class: 蔬菜类, aliases: [青蒜]}
  - {name: 生姜, en: ginger, class: 蔬菜类, aliases: [姜]}
  - {name: 番茄, en: tomato, class: 蔬菜类, aliases: [西红柿, 加工番茄, tomatoes]}
  - {name: 樱桃番茄, en: cherry tomato, class: 蔬菜类, aliases: [圣女果, 小番茄]}
  - {name: 茄子, en: aubergine, class: 蔬菜类, aliases: [eggplant]}
  - {name: 辣椒, en: chilli pepper, class: 蔬菜类, aliases: [尖椒, 朝天椒, 线椒, chilli, chili]}
  - {name: 青椒, en: sweet pepper, class: 蔬菜类, aliases: [甜椒, 彩椒, bell pepper]}
  - {name: 秋葵, en: okra, class: 蔬菜类, aliases: [黄秋葵]}
  - {name: 黄瓜, en: cucumber, class: 蔬菜类}
  - {name: 南瓜, en: pumpkin, class: 蔬菜类}
  - {name: 冬瓜, en: wax gourd, class: 蔬菜类}
  - {name: 丝瓜, en: luffa, class: 蔬菜类}
  - {name: 苦瓜, en: bitter gourd, class: 蔬菜类}
  - {name: 西葫芦, en: courgette, class: 蔬菜类, aliases: [zucchini]}
  - {name: 瓠瓜, en: bottle gourd, class: 蔬菜类, aliases: [瓠子]}
  - {name: 佛手瓜, en: chayote, class: 蔬菜类}
  - {name: 萝卜, en: radish, class: 蔬菜类, aliases: [白萝卜, 青萝卜, 水萝卜, 红萝卜]}
  - {name: 胡萝卜, en: carrot, class: 蔬菜类}
  - {name: 芜菁, en: turnip, class: 蔬菜类}
  - {name: 牛蒡, en: burdock, class: 蔬菜类}
  - {name: 豇豆, en: yardlong bean, class: 蔬菜类, aliases: [豆角, 长豆角],
     doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
  - {name: 四季豆, en: green bean, class: 蔬菜类, aliases: [菜豆],
     doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
  - {name: 刀豆, en: sword bean, class: 蔬菜类,
     doubt: 按鲜荚计。收干籽粒的请填其他豆类 | Taken as green pods. Enter other pulses for dry seed}
  - {name: 荷兰豆, en: snow pea, class: 蔬菜类}
  - {name: 芦笋, en: asparagus, class: 蔬菜类}
  - {name: 莲藕, en: lotus root, class: 蔬菜类, aliases: [藕],
     doubt: 淹水田的 CH4 未计入 | The CH4 of its flooded field is not counted}
  - {name: 茭白, en: water bamboo, class: 蔬菜类,
     doubt: 淹水田的 CH4 未计入 | The CH4 of its flooded field is not counted}
