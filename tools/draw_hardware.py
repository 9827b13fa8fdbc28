#!/usr/bin/env python3
"""Draws the diagrams in hw/. Usage: tools/draw_hardware.py hw"""
import math
import re
import sys
from pathlib import Path
from xml.sax.saxutils import escape

INK, FAINT, PANEL = "#1c2430", "#9aa3ad", "#f1f4f7"
POWER, GROUND, SPI, GPIO = "#c0392b", INK, "#1f62b5", "#1b7f4b"


class Drawing:
    def __init__(self, title, width, height):
        self.parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}"'
            f' height="{height}" font-family="sans-serif">',
            f"<title>{escape(title)}</title>",
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
        ]
        self.text(20, 28, title, size=17, bold=True)

    def text(self, x, y, words, size=12, anchor="start", colour=INK, bold=False):
        weight = ' font-weight="bold"' if bold else ""
        self.parts.append(f'<text x="{x:g}" y="{y:g}" font-size="{size}" text-anchor="{anchor}" fill="{colour}"'
                          f"{weight}>{escape(words)}</text>")

    def lines(self, x, y, rows, **style):
        for number, row in enumerate(rows):
            self.text(x, y + 18 * number, row, **style)

    def wire(self, *points, colour=INK, width=2):
        path = " ".join(f"{x:g},{y:g}" for x, y in points)
        self.parts.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>')

    def box(self, x, y, width, height, fill=PANEL, corner=6):
        self.parts.append(f'<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{corner}" fill="{fill}"'
                          f' stroke="{INK}" stroke-width="1.5"/>')

    def circle(self, x, y, radius, fill=INK, stroke=INK):
        self.parts.append(f'<circle cx="{x:g}" cy="{y:g}" r="{radius}" fill="{fill}" stroke="{stroke}"/>')

    def badge(self, x, y, radius, label, colour):
        self.circle(x, y, radius, colour or "#fff", colour or FAINT)
        self.text(x, y + 4, label, size=11, anchor="middle", colour="#fff" if colour else FAINT, bold=bool(colour))

    def save(self, path):
        path.write_text("\n".join(self.parts) + "\n</svg>\n", encoding="utf-8")


def header_diagram(title, board, pins, notes):
    """pins maps a header pin to the Pi's name for it, the board's name for it, and a colour."""
    drawing = Drawing(title, 760, 710)
    drawing.text(36, 62, "Raspberry Pi header")
    drawing.box(36, 72, 68, 622)
    drawing.box(300, 72, 440, 622)
    drawing.text(520, 62, board, anchor="middle")
    for pin in range(1, 41):
        x, y = (54 if pin % 2 else 86), 91 + 30 * ((pin - 1) // 2)
        pi_name, board_name, colour = pins.get(pin, ("", "", None))
        if colour:
            level = y + 15 * (pin % 2)
            drawing.wire((x, y), (x + 15, level), (300, level), colour=colour)
            drawing.text(124, level - 3, f"{pin}: {pi_name}", size=11, colour=colour)
            drawing.text(308, level + 4, board_name, colour=colour, bold=True)
        drawing.badge(x, y, 11, str(pin), colour)
    drawing.lines(470, 170, notes)
    return drawing


def spi_pins(chip_select):
    return {
        19: ("BCM 10, MOSI", "DIN", SPI),
        21: ("BCM 9, MISO", "DOUT", SPI),
        23: ("BCM 11, SCLK", "SCLK", SPI),
        24: ("BCM 8, CE0", chip_select, SPI),
    }


def bench_diagram():
    drawing = Drawing("Bench set-up: nobody wears the electrodes", 860, 430)
    drawing.box(20, 70, 130, 260)
    drawing.lines(85, 180, ["Generator", "sine, no offset", "load: high-Z"], anchor="middle")
    drawing.text(142, 104, "OUT", anchor="end", bold=True)
    drawing.text(142, 304, "GND", anchor="end", bold=True)
    drawing.box(660, 70, 180, 300)
    drawing.lines(775, 205, ["EEG board", "and Pi, on", "their battery"], anchor="middle")
    drawing.wire((150, 100), (420, 100), (420, 235), colour=POWER)
    drawing.wire((150, 300), (660, 300))
    drawing.wire((500, 300), (500, 135))
    drawing.wire((600, 300), (600, 345), (660, 345))
    drawing.wire((310, 100), (310, 300))
    drawing.box(195, 90, 64, 20, "#fff", 0)
    drawing.text(227, 82, "1 MΩ, 0.1 %", anchor="middle")
    drawing.box(300, 168, 20, 64, "#fff", 0)
    drawing.text(292, 204, "100 Ω, 0.1 %", anchor="end")
    drawing.text(365, 90, "signal rail", anchor="middle", colour=POWER)
    drawing.text(400, 318, "reference rail", anchor="middle")
    for x, y in ((310, 100), (310, 300), (500, 300), (600, 300)):
        drawing.circle(x, y, 3)
    for y, name, driven in ((135, "input 1", True), (185, "input 2", False), (235, "input 3 ...", False)):
        drawing.wire((460, y), (460, y + 20), (491, y + 20), (495, y + 13), (505, y + 13), (509, y + 20), (660, y + 20))
        drawing.wire((420 if driven else 500, y), (460, y), colour=GPIO, width=8)
        for x in (420, 460, 500):
            drawing.circle(x, y, 5, "#fff")
        drawing.text(668, y + 24, name, bold=True)
    drawing.text(516, 139, "jumpers", colour=GPIO)
    drawing.text(668, 304, "REF (SRB)", bold=True)
    drawing.text(668, 349, "BIAS", bold=True)
    drawing.lines(20, 392, ["The divider is 10001 to 1: 8 V peak to peak from the generator is 400 µV peak at the inputs.",
                            "Each input has a three-pin jumper to one rail or the other. Input 1 is shown driven."])
    return drawing


def electrode_diagram():
    drawing = Drawing("Electrode places (10-20 system), seen from above", 640, 480)
    centre_x, centre_y, radius = 240, 265, 190
    drawing.wire((centre_x - 22, centre_y - radius + 2), (centre_x, centre_y - radius - 26),
                 (centre_x + 22, centre_y - radius + 2), width=1)
    drawing.circle(centre_x, centre_y, radius, PANEL)
    # Left name, right name, degrees from the nose, fraction of the radius; in channel order.
    pairs = [("Fp1", "Fp2", 18, .8), ("C3", "C4", 90, .4), ("P7", "P8", 126, .8), ("O1", "O2", 162, .8),
             ("F7", "F8", 54, .8), ("F3", "F4", 39, .52), ("T7", "T8", 90, .8), ("P3", "P4", 141, .52)]
    for number, (left, right, degrees, reach) in enumerate(pairs):
        for side, name in ((0, left), (1, right)):
            x = round(centre_x + (2 * side - 1) * radius * reach * math.sin(math.radians(degrees)))
            y = round(centre_y - radius * reach * math.cos(math.radians(degrees)))
            drawing.badge(x, y, 17, name, SPI if number < 4 else GPIO)
            drawing.text(x, y + 31, str(2 * number + side + 1), size=11, anchor="middle")
    drawing.badge(centre_x, centre_y, 17, "Cz", None)
    drawing.badge(centre_x - radius - 18, centre_y, 19, "REF", POWER)
    drawing.badge(centre_x + radius + 18, centre_y, 19, "BIAS", POWER)
    for row, (colour, label) in enumerate(((SPI, "channels 1-8"), (GPIO, "channels 9-16"), (POWER, "ear lobes"))):
        drawing.circle(505, 100 + 26 * row, 8, colour, colour)
        drawing.text(520, 104 + 26 * row, label)
    return drawing


def cues():
    """The light's and the buzzer's patterns, from the source that plays them."""
    source = (Path(__file__).parents[1] / "edge-app/src/main/java/eegedge/panel/internal/Cue.java").read_text()

    def pattern(code):
        return "".join(text * int(times or 1) for text, times in re.findall(r'"([#-]*)"(?:\.repeat\((\d+)\))?', code))

    return {name: (pattern(light), pattern(buzzer)) for name, light, buzzer in re.findall(r"    ([A-Z_]+)\((.*), (.*)\)", source)}


FACE = '<circle cx="60" cy="60" r="54"/><path stroke="#1c2430" stroke-width="8" d="M15 30H105"/><path d="M48 93q12 7 24 0"/>'
EYES = '<path d="M22 61q16-20 32 0q-16 20-32 0zM66 61q16-20 32 0q-16 20-32 0z"/><path stroke-width="12" d="M38 61h0M82 61h0"/>'
PICTURES = {
    "READY": '<circle cx="52" cy="19" r="12"/><path stroke="#1c2430" stroke-width="6" d="M43 11h18"/>'
             '<path d="M50 34V72H84V108H95M51 46l10 16h17"/><path stroke="#9aa3ad" d="M36 44V112M36 82H72V112"/>',
    "EYES_OPEN": FACE + EYES,
    "EYES_CLOSED": FACE + '<path d="M23 58q15 15 30 0M67 58q15 15 30 0M29 64l-3 7M38 66v8M47 64l3 7M73 64l-3 7M82 66v8M91 64l3 7"/>',
    "DONE": f'<g stroke="{GPIO}" stroke-width="9"><circle cx="60" cy="60" r="54"/><path d="M33 62l19 19 36-40"/></g>',
    "DELIVERED": f'<path d="M8 28H112V96H8zM8 28l52 40 52-40"/><path stroke="{GPIO}" stroke-width="9" d="M72 96l14 14 28-32"/>',
    "CHECK_BAND": '<circle cx="60" cy="60" r="54"/><path d="M48 95h24"/>' + EYES
                  + f'<path stroke="{POWER}" stroke-width="8" d="M18 36L100 6M116 8v26M109 27l7 8 7-8"/>',
    "FAILED": f'<g stroke="{POWER}" stroke-width="9"><circle cx="60" cy="60" r="54"/><path d="M40 40l40 40M80 40l-40 40"/></g>',
    "PRESS": '<path d="M20 108H100M36 108V92H84V108M60 8V72M42 54l18 20 18-20"/>',
    "OFF": '<path d="M38 30a42 42 0 1 0 44 0M60 12V58"/>',
    "AGAIN": '<path d="M100 60a40 40 0 1 1-14-30M90 10l-2 22-22-2"/>',
    "LIGHT": '<circle cx="60" cy="60" r="22" fill="#f5b41e"/><path d="M60 8v16M60 96v16M8 60h16M96 60h16M23 23l11 11M86 86l11 11M97 23L86 34M34 86L23 97"/>',
    "SOUND": '<path d="M14 46h22l26-22v72L36 74H14zM80 44a22 22 0 0 1 0 32M94 28a44 44 0 0 1 0 64"/>',
}


def wearer_card():
    """One A4 page, with nothing to read but numbers."""
    drawing = Drawing("", 794, 1123)
    drawing.parts[1] = "<title>The wearer's card: what the light and the buzzer mean</title>"

    def picture(name, x, y, size=104):
        drawing.parts.append(f'<g transform="translate({x} {y}) scale({size / 120:.3f})" fill="none" stroke="{SPI}"'
                             f' stroke-width="5" stroke-linecap="round" stroke-linejoin="round">{PICTURES[name]}</g>')

    def pulses(pattern, y, colour):
        for pulse in re.finditer("#+", pattern):
            drawing.box(330 + 13 * pulse.start(), y, 13 * len(pulse.group()), 26, colour, 6)

    for row, name in enumerate(["READY", "EYES_OPEN", "EYES_CLOSED", "DONE", "DELIVERED", "CHECK_BAND", "FAILED"]):
        top, (light, buzzer) = 22 + 134 * row + 16 * (row > 4), cues()[name]
        drawing.box(24, top, 746, 124, "#fdeeea" if row > 4 else PANEL, 14)
        if row <= 4:
            drawing.text(62, top + 80, str(row + 1), size=48, anchor="middle", bold=True)
        elif name == "FAILED":
            picture("AGAIN", 36, top + 34, 56)
        picture(name, 108, top + 10)
        picture("SOUND", 266, top + 14, 44)
        pulses(buzzer, top + 23, INK)
        picture("LIGHT", 266, top + 66, 44)
        pulses((light * 32)[:32 if len(light) < 30 else 30], top + 75, "#f5b41e")
    for left, after in ((24, "READY"), (407, "OFF")):
        drawing.box(left, 992, 363, 110, "#fff", 14)
        picture("PRESS", left + 20, 1004, 86)
        drawing.text(left + 176, 1060, "3 s →" if after == "OFF" else "→", size=36, anchor="middle", bold=True)
        picture(after, left + 254, 1004, 86)
    return drawing


def main(folder):
    wearer_card().save(folder / "card.svg")
    header_diagram("The button, the light and the buzzer", "The panel", {
        17: ("3.3 V", "buzzer module: +", POWER),
        29: ("BCM 5", "button", GPIO),
        31: ("BCM 6", "330 Ω, then the LED's long leg", GPIO),
        34: ("ground", "the other legs, and buzzer module: −", GROUND),
        36: ("BCM 16", "buzzer module: signal", GPIO)},
        ["These pins are free beside a PiEEG,", "and beside a bare board on SPI0.", "",
         "Keep the wires away from the", "electrodes' leads."]).save(folder / "panel.svg")
    shield_power = {2: ("5 V", "supply", POWER), 6: ("ground", "ground", GROUND)}
    shield_notes = ["The shield sits on all 40 pins.", "No wires are needed; leave the", "coloured pins to it.", "",
                    "Battery power only."]
    header_diagram("PiEEG-8", "Shield, with one ADS1299",
                   shield_power | spi_pins("CS") | {37: ("BCM 26", "DRDY", GPIO)},
                   shield_notes).save(folder / "pieeg8.svg")
    header_diagram("PiEEG-16", "Shield, with two ADS1299s",
                   shield_power | spi_pins("CS of chip 1") | {
                       33: ("BCM 13", "DRDY of chip 2", GPIO),
                       35: ("BCM 19", "CS of chip 2", GPIO),
                       37: ("BCM 26", "DRDY of chip 1", GPIO)},
                   shield_notes + ["", "The chips share DIN, DOUT and SCLK.", "Chip 2 is read through spidev0.1,",
                                   "so CE1 (pin 26) must stay free."]).save(folder / "pieeg16.svg")
    header_diagram("A bare ADS1299 board", "ADS1299 board",
                   spi_pins("CS") | {
                       1: ("3.3 V", "DVDD", POWER),
                       4: ("5 V", "analogue regulator in", POWER),
                       17: ("3.3 V", "RESET, PWDN, CLKSEL", POWER),
                       25: ("ground", "DGND", GROUND),
                       37: ("BCM 26", "DRDY", GPIO),
                       39: ("ground", "START, DAISY_IN", GROUND)},
                   ["Logic is 3.3 V: never 5 V on DVDD.", "Keep the wires under 10 cm.", "",
                    "START is held low because the", "driver starts the chip by command.", "",
                    "Battery power only."]).save(folder / "ads1299.svg")
    bench_diagram().save(folder / "bench.svg")
    electrode_diagram().save(folder / "electrodes.svg")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
