#!/usr/bin/env python3
"""Time the real window from outside, under Xvfb at 1280x800, and print JSON.

    bench-window.py EDGEWISE FILE
    bench-window.py EDGEWISE GRID --present     GRID comes from benches/make-large.py

pointer_to_pixel_ms  median from one pointer move of a pan until the display shows it
fps                  distinct frames on the display each second, while the pointer pans without pause
idle_cpu_percent     CPU that all the app's processes use while nothing happens

With --present, it adds steps to a copy of the grid, presses Page Down between them, and gives for the flights:

key_to_pixel_ms      median from the key until the display moves
fps                  distinct frames on the display each second
frame_p95_ms         the 95th percentile of the time between two of them; slowest_frame_ms is the longest
"""
import ctypes
import json
import os
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CENTRE = (640, 420)
PROBE = (300, 110, 680, 4)  # a strip of canvas that the pointer never reaches
COLUMN = (500, 0, 16, 700)  # crosses several rows of the grid at every step
# The middle of each step, as parts of the grid's size, and its width in diagram units. None is the whole grid.
STEPS = [(0.5, 0.5, None), (0.1, 0.1, 1280), (0.13, 0.11, 1280), (0.9, 0.8, 2000), (0.5, 0.5, 10000), (0.3, 0.7, 900), (0.5, 0.5, None)]
MIDDLE_BUTTON = 2
PAGE_DOWN = 0xFF56


class XImage(ctypes.Structure):
    _fields_ = [("size", ctypes.c_int * 4), ("data", ctypes.c_void_p)]


class Display:
    def __init__(self, name: str) -> None:
        self.x11, self.xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self.x11.XOpenDisplay.restype = ctypes.c_void_p
        self.x11.XGetImage.restype = ctypes.POINTER(XImage)
        self.handle = ctypes.c_void_p(self.x11.XOpenDisplay(name.encode()))
        self.root = ctypes.c_ulong(self.x11.XDefaultRootWindow(self.handle))

    def move(self, x: int, y: int) -> None:
        self.xtest.XTestFakeMotionEvent(self.handle, -1, x, y, ctypes.c_ulong(0))
        self.x11.XFlush(self.handle)

    def button(self, down: bool) -> None:
        self.xtest.XTestFakeButtonEvent(self.handle, MIDDLE_BUTTON, down, ctypes.c_ulong(0))
        self.x11.XFlush(self.handle)

    def key(self, symbol: int) -> None:
        for down in (True, False):
            self.xtest.XTestFakeKeyEvent(self.handle, self.x11.XKeysymToKeycode(self.handle, symbol) & 255, down, ctypes.c_ulong(0))
        self.x11.XFlush(self.handle)

    def probe(self, area: tuple[int, int, int, int] = PROBE) -> bytes:
        image = self.x11.XGetImage(self.handle, self.root, *area, ctypes.c_ulong(-1), 2)
        pixels = ctypes.string_at(image.contents.data, area[2] * area[3] * 4)
        self.x11.XDestroyImage(image)
        return pixels


def cpu_seconds(group: int) -> float:
    ticks = 0
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = stat.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        ticks += (int(fields[11]) + int(fields[12])) * (int(fields[2]) == group)
    return ticks / os.sysconf("SC_CLK_TCK")


def cpu_percent(group: int, seconds: float) -> float:
    before = cpu_seconds(group)
    time.sleep(seconds)
    return 100 * (cpu_seconds(group) - before) / seconds


def delays(display: Display) -> list[float]:
    found = []
    for step in range(1, 41):
        time.sleep(0.15 + step % 7 * 0.003)  # so that moves do not fall in step with the frame clock
        before, start = display.probe(), time.perf_counter()
        display.move(CENTRE[0] - 7 * step, CENTRE[1] - 5 * step)
        while display.probe() == before:
            if time.perf_counter() - start > 5:
                sys.exit("the canvas did not move")
            time.sleep(0.001)
        found.append(1000 * (time.perf_counter() - start))
    return sorted(found)


def frames_per_second(display: Display, seconds: float = 4) -> float:
    frames, shown, start = 0, display.probe(), time.perf_counter()
    while (elapsed := time.perf_counter() - start) < seconds:
        along = abs(elapsed % 2 - 1)
        display.move(CENTRE[0] + 280 - round(560 * along), CENTRE[1] + 200 - round(400 * along))
        time.sleep(0.004)
        previous, shown = shown, display.probe()
        frames += shown != previous
    return frames / seconds


def wait_until_idle(group: int) -> None:
    for _ in range(120):
        if cpu_percent(group, 1.5) < 5:
            break


def with_steps(grid: str) -> str:
    right, bottom = (max(map(int, re.findall(f' {axis}="(\\d+)"', grid))) for axis in "xy")
    areas = [[x * right - width / 2, y * bottom - width / 3.2, width, width / 1.6] if width else [0, 0, right, bottom] for x, y, width in STEPS]
    steps = json.dumps({"version": 1, "steps": [{"name": "", "area": area} for area in areas]})
    return grid.replace('<mxCell id="0"/>', f"<object id='0' edgewiseSteps='{steps}'><mxCell/></object>", 1)


def flight(display: Display) -> list[float]:
    """The times from the key to each new frame, until the display has been still for a second."""
    shown, start, times = display.probe(COLUMN), time.perf_counter(), []
    display.key(PAGE_DOWN)
    while (elapsed := time.perf_counter() - start) < (times[-1] if times else 4) + 1:
        previous, shown = shown, display.probe(COLUMN)
        times += [elapsed] * (shown != previous)
        time.sleep(0.002)
    if len(times) < 2:
        sys.exit("the camera did not fly")
    return times


def measure_flights(display: Display, group: int) -> dict[str, float]:
    flights = []
    for _ in STEPS[1:]:
        wait_until_idle(group)
        flights.append(flight(display))
    frames = sorted(1000 * (later - earlier) for times in flights for earlier, later in zip(times, times[1:]))
    return {
        "key_to_pixel_ms": 1000 * statistics.median(times[0] for times in flights),
        "fps": 1000 / statistics.mean(frames),
        "frame_p95_ms": frames[len(frames) * 95 // 100],
        "slowest_frame_ms": frames[-1],
        "idle_cpu_percent": cpu_percent(group, 5),
    }


def measure_pan(display: Display, group: int) -> dict[str, float]:
    wait_until_idle(group)
    display.move(*CENTRE)
    time.sleep(0.3)
    display.button(True)
    delay, fps = delays(display), frames_per_second(display)
    display.button(False)
    time.sleep(3)
    return {
        "pointer_to_pixel_ms": statistics.median(delay),
        "pointer_to_pixel_p95_ms": delay[len(delay) * 95 // 100],
        "fps": fps,
        "idle_cpu_percent": cpu_percent(group, 5),
    }


def main(program: str, file: str, *options: str) -> None:
    quiet = {"stderr": subprocess.DEVNULL, "start_new_session": True}
    server = subprocess.Popen("Xvfb -displayfd 1 -nolisten tcp -screen 0 1280x800x24".split(), stdout=subprocess.PIPE, **quiet)
    started = [server]
    with tempfile.TemporaryDirectory() as home:
        try:
            name = ":" + server.stdout.readline().decode().strip()
            display = Display(name)
            env = {**os.environ, "DISPLAY": name, "GDK_BACKEND": "x11", "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
            env |= {"EDGEWISE_DATA": home, "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home, "NO_AT_BRIDGE": "1"}
            config = Path(__file__).resolve().parent.parent / "tests/harness/openbox.xml"
            started.append(subprocess.Popen(["openbox", "--config-file", config], env=env, **quiet))
            time.sleep(0.5)
            measure = measure_pan
            if "--present" in options:
                copy = Path(home, "steps.drawio")
                copy.write_text(with_steps(Path(file).read_text()))
                file, measure = str(copy), measure_flights
            started.append(subprocess.Popen([program, file, *options], env=env, **quiet))
            print(json.dumps({key: round(value, 1) for key, value in measure(display, started[-1].pid).items()}))
        finally:
            for process in reversed(started):
                os.killpg(process.pid, signal.SIGTERM)
                process.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
