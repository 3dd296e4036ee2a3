"""litex-boards' iCEBreaker target with a KS0108 panel, on the pins of docs/wiring.md."""

from lcdfb_litex import Panel, add_lcdfb, add_lcdfb_library
from litex.build.generic_platform import IOStandard, Pins, Subsignal
from litex.build.parser import LiteXArgumentParser
from litex.soc.integration.builder import Builder
from litex_boards.platforms.icebreaker import Platform
from litex_boards.targets.icebreaker import BaseSoC

LCD = (
    "lcd",
    0,
    Subsignal("db", Pins(" ".join(f"PMOD1A:{line}" for line in range(8)))),
    Subsignal("rs", Pins("PMOD1B:0")),
    Subsignal("rw", Pins("PMOD1B:1")),
    Subsignal("e", Pins("PMOD1B:2")),
    Subsignal("cs1", Pins("PMOD1B:3")),
    Subsignal("cs2", Pins("PMOD1B:4")),
    Subsignal("rst_n", Pins("PMOD1B:5")),
    Subsignal("shifter_oe_n", Pins("PMOD1B:7")),
    Subsignal("shifter_dir", Pins("PMOD2:0")),
    Subsignal("backlight", Pins("PMOD2:1")),
    IOStandard("LVCMOS33"),
)


def main() -> None:
    parser = LiteXArgumentParser(platform=Platform, description=__doc__)
    # This SoC does not reach the target's usual 24 MHz, and LiteX would let that pass.
    parser.add_target_argument("--sys-clk-freq", type=float, default=18e6, help="Clock, in Hz.")
    parser.set_defaults(cpu_variant="minimal", nextpnr_timingstrict=True)
    arguments = parser.parse_args()
    soc = BaseSoC(
        bios_flash_offset=0x40000,
        sys_clk_freq=arguments.sys_clk_freq,
        with_led_chaser=False,
        **parser.soc_argdict,
    )
    soc.platform.add_extension([LCD])
    add_lcdfb(soc, Panel("fdcg12864b"), soc.platform.request("lcd"))

    builder = Builder(soc, **parser.builder_argdict)
    add_lcdfb_library(builder)
    if arguments.build:
        builder.build(**parser.toolchain_argdict)


if __name__ == "__main__":
    main()
