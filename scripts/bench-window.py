#!/usr/bin/env python3
"""Time the real window from outside, under Xvfb at 1280x800, and print JSON.

    bench-window.py EDGEWISE FILE

pointer_to_pixel_ms  median from one pointer move of a pan until the display shows it
fps                  distinct frames on the display each second, while the pointer pans without pause
idle_cpu_percent     CPU that all the app's processes use while nothing happens
"""
import ctypes
import json
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CENTRE = (640, 420)
PROBE = (300, 110, 680, 4)  # a strip of canvas that the pointer never reaches
MIDDLE_BUTTON = 2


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

    def probe(self) -> bytes:
        image = self.x11.XGetImage(self.handle, self.root, *PROBE, ctypes.c_ulong(-1), 2)
        pixels = ctypes.string_at(image.contents.data, PROBE[2] * PROBE[3] * 4)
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


def measure(display: Display, group: int) -> dict[str, float]:
    for _ in range(120):
        if cpu_percent(group, 1.5) < 5:
            break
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


def main(program: str, file: str) -> None:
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
            started.append(subprocess.Popen([program, file], env=env, **quiet))
            print(json.dumps({key: round(value, 1) for key, value in measure(display, started[-1].pid).items()}))
        finally:
            for process in reversed(started):
                os.killpg(process.pid, signal.SIGTERM)
                process.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
