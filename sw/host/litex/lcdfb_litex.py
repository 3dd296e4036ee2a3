"""lcdfb's display cores in a LiteX SoC. docs/litex.md shows their use."""

import os
import shutil
import subprocess
from collections.abc import Collection
from pathlib import Path

from litex.build.generic_platform import Pins, Subsignal
from litex.build.sim.config import SimConfig
from litex.gen import LiteXModule
from litex.soc.integration.builder import Builder
from litex.soc.integration.soc import SoC, SoCRegion
from litex.soc.interconnect import wishbone
from litex.soc.interconnect.csr_eventmanager import EventManager, EventSourceLevel
from migen import ClockSignal, Instance, Record, ResetSignal, Signal, TSTriple

# Links are not followed: a source tree's build folder is an installation made of links.
HERE = Path(os.path.abspath(__file__)).parent
SHARE = HERE.parents[2]
PREFIX = SHARE.parents[1]

WINDOW_BYTES = 0x8000
SPI, I2C = 1, 2  # values of the parameter BUS
OPTIONAL_PINS = ("shifter_dir", "shifter_oe_n", "backlight")

Option = str | int


class Panel:
    """A module and its wiring, in the options of `lcdfb panels`: Panel("fdcc1602g", bus=4)."""

    def __init__(self, name: str, **wiring: Option) -> None:
        self.options = _spelled({"panel": name, **wiring})
        self.parameters = {key: int(value) for key, value in self._ask("plain", "=")}
        self.control_pins = {pin: int(bit) for bit, pin in self._ask("pins", " ")}

    def _ask(self, form: str, separator: str) -> list[list[str]]:
        flags = [f"--{key}={value}" for key, value in self.options.items()]
        command = [str(PREFIX / "bin/lcdfb"), "panels", *flags, f"--format={form}"]
        answer = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
        if answer.returncode != 0:
            raise ValueError(answer.stderr.strip())
        return [line.split(separator) for line in answer.stdout.splitlines()]


def _spelled(options: dict[str, Option]) -> dict[str, str]:
    return {key.replace("_", "-"): str(value) for key, value in options.items()}


class Core(LiteXModule):
    """The `lcdfb` module: a Wishbone slave, one event, and the panel's signals."""

    def __init__(self, panel: Panel, clk_hz: int) -> None:
        self.bus = wishbone.Interface(data_width=32, address_width=32, addressing="word")
        self.ev = EventManager()
        self.ev.panel = EventSourceLevel(description="An event of lcdfb_set_interrupts holds.")
        self.ev.finalize()
        self.ctl, self.db_out, self.db_oe, self.db_in = Signal(7), Signal(8), Signal(), Signal(8)
        self.shifter_dir, self.shifter_oe_n, self.backlight = Signal(), Signal(), Signal()

        parameters = {"CLK_HZ": clk_hz, **panel.parameters}
        self.specials += Instance(
            "lcdfb",
            # As plain integers: Migen would give each only the width that its value needs.
            **{f"p_{key}": Instance.PreformattedParam(value) for key, value in parameters.items()},
            i_clk=ClockSignal(),
            i_rst=ResetSignal(),
            i_wb_cyc_i=self.bus.cyc,
            i_wb_stb_i=self.bus.stb,
            i_wb_we_i=self.bus.we,
            i_wb_adr_i=self.bus.adr[:13],
            i_wb_sel_i=self.bus.sel,
            i_wb_dat_i=self.bus.dat_w,
            o_wb_dat_o=self.bus.dat_r,
            o_wb_ack_o=self.bus.ack,
            o_irq=self.ev.panel.trigger,
            o_lcd_ctl=self.ctl,
            o_lcd_db_out=self.db_out,
            o_lcd_db_oe=self.db_oe,
            i_lcd_db_in=self.db_in,
            o_shifter_dir=self.shifter_dir,
            o_shifter_oe_n=self.shifter_oe_n,
            o_backlight=self.backlight,
        )


def _add_core(soc: SoC, panel: Panel, name: str) -> Core:
    core = Core(panel, int(soc.sys_clk_freq))
    soc.add_module(name=name, module=core)
    soc.bus.add_slave(name, core.bus, SoCRegion(size=WINDOW_BYTES, cached=False))
    if soc.irq.enabled:
        soc.irq.add(name, use_loc_if_exists=True)

    rtl = SHARE / "rtl"
    soc.platform.add_verilog_include_path(str(rtl / "common"))
    soc.platform.add_source(str(rtl / "lcdfb.v"))
    for source in sorted(rtl.glob("*/lcdfb_*.v")):
        if source.parent.name not in ("axi", "soc"):
            soc.platform.add_source(str(source))
    return core


def _add_pad(core: Core, pad: Signal, out: Signal | int, enable: Signal, level: Signal) -> None:
    triple = TSTriple(len(pad))
    core.specials += triple.get_tristate(pad)
    core.comb += [triple.o.eq(out), triple.oe.eq(enable), level.eq(triple.i)]


def add_lcdfb(
    soc: SoC, panel: Panel, pads: Record, name: str = "lcd", tied: Collection[str] = ()
) -> None:
    """Adds a core at NAME_BASE, with NAME_INTERRUPT.

    `pads` has the panel's control pins, but for those that are `tied` on the board, and on a
    parallel bus `db`. It may also have shifter_dir, shifter_oe_n and backlight.
    """
    width = panel.parameters["BUS"]
    is_parallel = width not in (SPI, I2C)
    needed = ["db"] * is_parallel + [pin for pin in panel.control_pins if pin not in tied]
    if missing := [pin for pin in needed if not hasattr(pads, pin)]:
        raise ValueError(f"lcdfb: the pads lack {', '.join(missing)}")
    if is_parallel and len(pads.db) != width:
        raise ValueError(f"lcdfb: the panel's bus has {width} lines, and db has {len(pads.db)}")

    core = _add_core(soc, panel, name)
    signals = {pin: core.ctl[bit] for pin, bit in panel.control_pins.items()}
    if is_parallel:
        lines = slice(8 - width, 8)  # a 4-bit bus is DB4 to DB7
        _add_pad(core, pads.db, core.db_out[lines], core.db_oe, core.db_in[lines])
    elif width == I2C:
        for pin, bit in panel.control_pins.items():
            _add_pad(core, getattr(pads, pin), 0, ~signals.pop(pin), core.db_in[bit])
    signals |= {pin: getattr(core, pin) for pin in OPTIONAL_PINS}
    for pin, signal in signals.items():
        if hasattr(pads, pin):
            core.comb += getattr(pads, pin).eq(signal)


def add_simulated_lcdfb(soc: SoC, panel: Panel, config: SimConfig, **run: Option) -> None:
    """Adds a core at LCD_BASE, with the panel's model on its pins.

    `run` takes options of `lcdfb sim`, such as shot="/tmp/glass.png" or corner="slow".
    Pass model_arguments(builder) to builder.build().
    """
    core = _add_core(soc, panel, "lcd")
    outputs = ("ctl", "db_out", "db_oe", "shifter_dir", "shifter_oe_n")
    pins = [Subsignal(pin, Pins(len(getattr(core, pin)))) for pin in (*outputs, "db_in")]
    soc.platform.add_extension([("lcd", 0, *pins)])
    pads = soc.platform.request("lcd")
    core.comb += [getattr(pads, pin).eq(getattr(core, pin)) for pin in outputs]
    core.comb += core.db_in.eq(pads.db_in)
    config.add_module("lcdfb_model", "lcd", clocks=[], args=panel.options | _spelled(run))


def model_arguments(builder: Builder) -> dict[str, object]:
    """What builder.build() needs to compile the model into LiteX's simulator."""
    modules = Path(builder.output_dir) / "lcdfb"  # LiteX writes into this folder, so it is a copy
    shutil.copytree(HERE / "lcdfb_model", modules / "lcdfb_model", dirs_exist_ok=True)
    (modules / "prefix.mk").write_text(f"LCDFB_PREFIX := {PREFIX}\n")
    return {"extra_mods": ["lcdfb_model"], "extra_mods_path": str(modules)}


def add_lcdfb_library(builder: Builder) -> None:
    """Builds the driver and the libraries as liblcdfb, among LiteX's own."""
    builder.add_software_package("liblcdfb", str(HERE / "liblcdfb"))
    builder.add_software_library("liblcdfb")
