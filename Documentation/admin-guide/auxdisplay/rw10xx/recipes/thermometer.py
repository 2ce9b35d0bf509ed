#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""thermometer.py SENSOR SECONDS: shows a temperature, and its highest."""

import sys
import time
from pathlib import Path

LCD = Path("/sys/class/rw10xx/lcd0")


def show(*rows: str) -> None:
    # Opened anew each time: a write at offset 0 is what starts a screen.
    (LCD / "text").write_text("\n".join(rows), encoding="utf-8")
    # Raises OSError if the panel does not answer.
    (LCD / "sync").write_text("1")


def main(sensor: Path, seconds: int) -> None:
    highest = float("-inf")
    for _ in range(seconds):
        celsius = int(sensor.read_text()) / 1000
        highest = max(highest, celsius)
        show(f"CPU {celsius:.1f}°C", f"Highest {highest:.1f}°C")
        time.sleep(1)


main(Path(sys.argv[1]), int(sys.argv[2]))
