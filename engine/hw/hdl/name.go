package hdl

import (
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/engine/internal/lazy"
)

// maxName is the length of the longest module name.
const maxName = 128

// DefaultName returns a module name for the circuit, such as "gf8_massey_omura" or "crc_step".
func DefaultName(c *hw.Circuit) string {
	switch {
	case c == nil || c.Len() == 0:
		return "circuit"
	case c.Field() == nil:
		return c.Name() + "_step"
	}
	return fmt.Sprintf("gf%d_%s", c.Field().M(), strings.ReplaceAll(c.Name(), "-", "_"))
}

var identifier = lazy.Regexp(`^[A-Za-z](_?[A-Za-z0-9])*$`)

// CheckName tells why a name cannot be that of a module, or returns nil if it can. A name must
// serve in Verilog, SystemVerilog and VHDL alike, so that an export fits into a design in any of them, and
// has at most 128 characters.
func CheckName(name string) error {
	among := func(words, word string) bool { return slices.Contains(strings.Fields(words), word) }
	var reason string
	switch lower := strings.ToLower(name); {
	case len(name) > maxName:
		return fmt.Errorf("the module name has %d characters: use at most %d", len(name), maxName)
	case !identifier().MatchString(name):
		return fmt.Errorf("%q is no module name: use ASCII letters, digits and single underscores, with a letter first and no underscore last", name)
	case among(verilogWords, name):
		reason = "a reserved word of Verilog"
	case among(systemVerilogWords, name):
		reason = "a reserved word of SystemVerilog"
	case among(vhdlWords, lower):
		reason = "a reserved word of VHDL"
	case among(usedWords, lower):
		reason = "the name of a port, or of something in VHDL's libraries"
	default:
		return nil
	}
	return fmt.Errorf("%q is %s: choose another module name, such as gf_%s", name, reason, name)
}

const usedWords = "a b c clk rst start done ieee std work std_logic std_logic_vector std_logic_1164 rising_edge"

// Those of IEEE 1364-2005, and three that Icarus adds.
const verilogWords = `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign
default defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive
endspecify endtable endtask event for force forever fork function generate genvar highz0 highz1 if ifnone incdir
include initial inout input instance integer join large liblist library localparam macromodule medium module nand
negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown
pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0
rtranif1 scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task time tran
tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand weak0 weak1 while wire wor
xnor xor bool wone wreal`

// Those that IEEE 1800-2017 adds.
const systemVerilogWords = `accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit
break byte chandle checker class clocking const constraint context continue cover covergroup coverpoint cross dist do
endchecker endclass endclocking endgroup endinterface endpackage endprogram endproperty endsequence enum eventually
expect export extends extern final first_match foreach forkjoin global iff ignore_bins illegal_bins implements implies
import inside int interconnect interface intersect join_any join_none let local logic longint matches modport nettype
new nexttime null package packed priority program property protected pure rand randc randcase randsequence ref
reject_on restrict return s_always s_eventually s_nexttime s_until s_until_with sequence shortint shortreal soft solve
static string strong struct super sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type
typedef union unique unique0 until until_with untyped var virtual void wait_order weak wildcard with within`

// Those of IEEE 1076-2019, with the words of PSL that it reserves.
const vhdlWords = `abs access after alias all and architecture array assert assume assume_guarantee attribute begin
block body buffer bus case component configuration constant context cover default disconnect downto else elsif end
entity exit fairness file for force function generate generic group guarded if impure in inertial inherit inout is label
library linkage literal loop map mod nand new next nor not null of on open or others out package parameter port
postponed private procedure process property protected pure range record register reject release rem report restrict
restrict_guarantee return rol ror select sequence severity shared signal sla sll sra srl strong subtype then to
transport type unaffected units until use variable view vmode vpkg vprop vunit wait when while with xnor xor`
