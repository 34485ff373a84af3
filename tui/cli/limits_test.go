//go:build unix

package cli_test

import (
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"gf-tui/testdata/judge"
)

// testLimits runs the binary at and past each limit, with 2 GB of address space and 5 s of processor
// time: what sets out on the work before it refuses is killed.
func testLimits(t *testing.T, binary string) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux caps the address space")
	}
	nested := func(depth int) string { return strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth) }
	for _, c := range []struct {
		line, stdin string
		status      int
		want        string
	}{
		{"calc -m 572 1", "", 2, "2 to 571"},
		{"table --poly x^65536+x+1", "", 2, "2 to 571"},
		{"hw stats --circuit mastrovito -m 572", "", 2, "2 to 571"},
		{"hw stats --circuit redundant -m 571", "", 2, "2 million gates"},
		{"hw export --circuit massey-omura -m 571", "", 2, "2 million gates"},
		{"hw stats --circuit crc --model crc-32 --data-width 1e9", "", 2, "1 to 1024"},
		{"calc -m 277 0x1234 --json", "", 0, `"order":null`},
		{"poly list -m 277 --primitive", "", 2, "not fully factored"},
		{"calc -m 61 0x1234 --json", "", 0, `"power":null`},
		{"code info --code rs:65536,65000", "", 2, "m ≤ 16"},
		{"code info --code bch:15,7 -m 17", "", 2, "limit of 16"},
		{"code info --code repeat:1000000000", "", 2, "limit of 65535"},
		{"poly div x^65536 x^65535", "", 0, "quotient"},
		{"poly div x^65537 x", "", 2, "limit of 65536"},
		{"poly info (x+1)^99999999999", "", 2, "limit of 65536"},
		{"poly info x^4097+x+1", "", 2, "degree 4096 or less"},
		{"calc", nested(200), 0, "minimal"},
		{"calc", nested(201), 2, "limit of 200"},
		{"calc", strings.Repeat("1+", 32<<10) + "1", 2, "limit of 64 KiB"},
		{"calc a^(9^9^9^9)", "", 2, "2^4096"},
		{"snapshot /dev/zero", "", 2, "limit of 4 MiB"},
		{"snapshot --size 100000x100000", "", 2, "1000x500"},
		{"snapshot -", "size 99999999999999999999x24", 2, "1000x500"},
	} {
		capped := []string{"-c", `ulimit -v 2097152 -t 5 && exec "$@"`, "bash", binary}
		cmd := exec.CommandContext(t.Context(), judge.Need(t, "bash"), append(capped, strings.Fields(c.line)...)...)
		cmd.Stdin = strings.NewReader(c.stdin)
		out, err := cmd.CombinedOutput()
		if cmd.ProcessState.ExitCode() != c.status || !strings.Contains(string(out), c.want) || c.status == 2 && strings.Count(string(out), "\n") != 1 {
			t.Errorf("%s: got %v and %.300q, want status %d and %q", c.line, err, out, c.status, c.want)
		}
	}
}
