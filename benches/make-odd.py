#!/usr/bin/env python3
"""Write a large diagram that is no grid to standard output.

    make-odd.py crossing|nested|hub|photos > odd.drawio
    make-odd.py tiled FOLDER > odd.drawio     # the first pages of FOLDER's .drawio files, to 100,000 cells
"""
import base64
import copy
import io
import itertools
import math
import random
import sys
import urllib.parse
import xml.etree.ElementTree as ET
import zlib
from pathlib import Path

rng = random.Random(1)


def vertex(name, x, y, width=120, height=60, style="rounded=1;fillColor=#dae8fc;strokeColor=#6c8ebf", parent="1"):
    return (f'<mxCell id="{name}" value="node {name}" style="{style};whiteSpace=wrap;html=1;" vertex="1" parent="{parent}">'
            f'<mxGeometry x="{x:.0f}" y="{y:.0f}" width="{width}" height="{height}" as="geometry"/></mxCell>')


def edge(name, source, target):
    return (f'<mxCell id="{name}" style="html=1;" edge="1" parent="1" source="{source}" target="{target}">'
            '<mxGeometry relative="1" as="geometry"/></mxCell>')


def crossing():
    """20,000 edges between any two of 2,000 vertices."""
    for i in range(2000):
        yield vertex(f"v{i}", i % 50 * 400, i // 50 * 300)
    for i in range(20_000):
        yield edge(f"e{i}", *(f"v{end}" for end in rng.sample(range(2000), 2)))


def nested():
    """Ten towers of containers, each 2,000 deep with a leaf on every level. Moving v1 moves a whole tower."""
    for tower, depth in itertools.product(range(10), range(2000)):
        name = lambda level: f"v{level * 10 + tower + 1}"
        side = (2000 - depth) * 40 + 100
        x, y, parent = (20, 20, name(depth - 1)) if depth else (tower % 4 * 81_000, tower // 4 * 81_000, "1")
        yield vertex(name(depth), x, y, side, side, "swimlane;startSize=18", parent)
        yield vertex(f"leaf{name(depth)}", side - 19, 22, 18, 60, parent=name(depth))
        if depth:
            yield edge(f"e{name(depth)}", f"leaf{name(depth - 1)}", f"leaf{name(depth)}")


def hub():
    """v1 with 10,000 edges."""
    yield vertex("v1", 0, 0)
    for i in range(10_000):
        radius, angle = 400 + 110 * math.sqrt(i), i * 2.39996
        yield vertex(f"s{i}", radius * math.cos(angle), radius * math.sin(angle))
        yield edge(f"e{i}", "v1", f"s{i}")


def photos():
    """500 different JPEG files of 1600 by 1200 pixels."""
    from PIL import Image

    for i in range(500):
        file = io.BytesIO()
        Image.frombytes("RGB", (40, 30), rng.randbytes(3600)).resize((1600, 1200), Image.BICUBIC).save(file, "JPEG", quality=70)
        style = f"shape=image;verticalLabelPosition=bottom;verticalAlign=top;image=data:image/jpeg,{base64.b64encode(file.getvalue()).decode()}"
        yield vertex(f"v{i}", i % 25 * 360, i // 25 * 300, 320, 240, style)
        if i % 25:
            yield edge(f"e{i}", f"v{i - 1}", f"v{i}")


def first_page(path):
    root = ET.parse(path).getroot()
    if root.find(".//root") is None:
        packed = base64.b64decode(root.findtext("diagram"))
        root = ET.fromstring(urllib.parse.unquote(zlib.decompress(packed, -15).decode()))
    return list(root.find(".//root"))


def tiled(folder):
    """Real pages side by side, each in a group."""
    pages = [first_page(path) for path in sorted(Path(folder).glob("*.drawio"))]
    if not any(pages):
        sys.exit(f"{folder} has no .drawio file with cells")
    count = 0
    for number, page in enumerate(itertools.cycle(pages)):
        if count >= 100_000:
            return
        group = f"page{number}"
        yield vertex(group, number % 40 * 2000, number // 40 * 1400, 1900, 1300, "group;noLabel=1")
        cells = [(element, element if element.tag == "mxCell" else element.find("mxCell")) for element in copy.deepcopy(page)]
        cells = [(element, cell) for element, cell in cells if cell is not None and (cell.get("vertex") or cell.get("edge"))]
        names = {element.get("id"): f"{number}-{element.get('id')}" for element, _ in cells}
        for element, cell in cells:
            element.set("id", names[element.get("id")])
            cell.set("parent", names.get(cell.get("parent"), group))
            for end in ("source", "target"):
                if (name := names.get(cell.attrib.pop(end, None))) is not None:
                    cell.set(end, name)
            yield ET.tostring(element, encoding="unicode").strip()
        count += len(cells) + 1


KINDS = {kind.__name__: kind for kind in (crossing, nested, hub, photos, tiled)}

if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in KINDS:
        sys.exit(__doc__)
    print('<mxfile><diagram id="odd" name="Odd"><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>')
    for line in KINDS[sys.argv[1]](*sys.argv[2:]):
        print(line)
    print("</root></mxGraphModel></diagram></mxfile>")
