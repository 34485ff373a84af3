package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

func (a *app) hwVerifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify --circuit NAME",
		Short: "Prove or test that a circuit computes what it should",
		Long: `Parallel multipliers and linear circuits are proved for all inputs. The others are simulated on every
input where that is quick, and else on seeded samples. A circuit that fails gives the status 1.`,
		Example: "  gf-tui hw verify --circuit karatsuba --poly b571\n  gf-tui hw verify --circuit divide --poly aes",
		Args:    arguments(0, 0),
	}
	build := a.circuitFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		c, err := build(cmd.Context())
		if err != nil {
			return err
		}
		verdict, err := c.Verify(cmd.Context())
		if err != nil {
			return err
		}
		return a.printVerdict(c, verdict)
	}
	return cmd
}

func (a *app) printVerdict(c *hw.Circuit, verdict hw.Verdict) error {
	result := struct {
		circuitResult
		OK      bool    `json:"ok"`
		Method  string  `json:"method"`
		Cases   int     `json:"cases"`
		Failure *string `json:"failure"`
	}{circuitResult: describeCircuit(c), OK: verdict.OK, Method: verdict.Method.String(), Cases: verdict.Cases}
	outcome := (draw.Good | draw.Bold).Text("ok").Add(draw.Plain, ": "+verdictReason(c, verdict))
	if !verdict.OK {
		result.Failure = new(verdict.Counterexample.String())
		outcome = (draw.Bad | draw.Bold).Text("WRONG").Add(draw.Plain, ": "+*result.Failure)
	}
	err := a.print(result, func() []draw.Line {
		facts := append(circuitFacts(c), draw.Fact{Label: "method", Value: draw.Text(result.Method)}, draw.Fact{Label: "result", Value: outcome})
		return a.theme.Facts(facts, terminalWidth(a.stdout))
	})
	if err == nil && !verdict.OK {
		return errNegative
	}
	return err
}

func verdictReason(c *hw.Circuit, verdict hw.Verdict) string {
	handshake := ""
	if c.Sequential() {
		handshake = ", with the handshake"
	}
	switch {
	case verdict.Method == hw.Exhaustive:
		return fmt.Sprintf("right on all %d inputs%s", verdict.Cases, handshake)
	case verdict.Method == hw.Sampled:
		return fmt.Sprintf("right on %d sampled inputs%s; that is a test, not a proof", verdict.Cases, handshake)
	case c.Op() == hw.OpMul:
		return fmt.Sprintf("bilinear and right on all %d pairs of basis vectors, so on every input", verdict.Cases)
	}
	return fmt.Sprintf("linear and right on all %d basis vectors, so on every input", verdict.Cases)
}
