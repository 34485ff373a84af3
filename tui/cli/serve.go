package cli

import (
	"fmt"
	"log/slog"
	"net"
	"os"
	"strings"

	"github.com/spf13/cobra"
	gossh "golang.org/x/crypto/ssh"

	"gf-tui/tui/serve"
	"gf-tui/views/draw"
)

type serveResult struct {
	Listen      string `json:"listen"`
	Command     string `json:"command"`
	Fingerprint string `json:"fingerprint"`
}

func (a *app) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "serve [--listen ADDRESS]",
		SuggestFor: []string{"ssh"},
		Short:      "Serve the explorer and its demos over SSH",
		Long: `Anyone who can reach the address gets an explorer of their own, and nothing else, unless
--authorized-keys is given. The log goes to stderr; --json makes it JSON.`,
		Example: "  gf-tui serve\n  gf-tui serve --listen :2222 --authorized-keys class.keys",
		Args:    arguments(0, 0),
	}
	config, flags := serve.Config{Limits: serve.DefaultLimits()}, cmd.Flags()
	limits := &config.Limits
	listen := flags.String("listen", "127.0.0.1:2222", "the `ADDRESS` to listen on; :2222 opens it to the network")
	hostKey := flags.String("host-key", "", "the host key's `FILE`, made if missing (default: in your configuration folder)")
	authorized := flags.String("authorized-keys", "", "let in only the public keys in this `FILE`")
	sessions := countFlag(cmd, "max-sessions", "the most sessions in all", int64(limits.Sessions), 24)
	perAddress := countFlag(cmd, "max-per-address", "the most sessions from one address", int64(limits.PerAddress), 24)
	flags.DurationVar(&limits.Idle, "idle-timeout", limits.Idle, "close a session after this `TIME` without input, like 90s or 2h; 0 never does")
	flags.DurationVar(&limits.Handshake, "handshake-timeout", limits.Handshake, "close a connection that starts no session in this `TIME`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		limits.Sessions, limits.PerAddress = int(sessions.Int64()), int(perAddress.Int64())
		if limits.Sessions == 0 || limits.PerAddress == 0 || limits.Handshake <= 0 || limits.Idle < 0 {
			return usagef("--max-sessions, --max-per-address and --handshake-timeout must be above 0, and --idle-timeout not below")
		}
		var err error
		if flags.Changed("authorized-keys") { // even if empty, which must not open the door
			if config.Authorized, err = serve.AuthorizedKeys(*authorized); err != nil {
				return err
			}
		}
		if config.HostKey, err = loadHostKey(*hostKey); err != nil {
			return err
		}
		if strings.TrimSpace(*listen) == "" {
			return usagef("--listen is empty: give an address like 127.0.0.1:2222")
		}
		listener, err := new(net.ListenConfig).Listen(cmd.Context(), "tcp", *listen)
		if err != nil {
			return fmt.Errorf("%w; give --listen a free address like 127.0.0.1:2222", err)
		}
		defer listener.Close()
		if config.Log = slog.New(slog.NewTextHandler(a.stderr, nil)); a.json {
			config.Log = slog.New(slog.NewJSONHandler(a.stderr, nil))
		}
		if err := a.announce(listener.Addr().(*net.TCPAddr), config); err != nil {
			return err
		}
		return serve.Serve(cmd.Context(), listener, config)
	}
	return cmd
}

func loadHostKey(path string) (gossh.Signer, error) {
	if path != "" {
		return serve.HostKey(path)
	}
	path, err := serve.DefaultHostKeyPath()
	if err != nil {
		return nil, err
	}
	return serve.HostKey(path)
}

func (a *app) announce(address *net.TCPAddr, config serve.Config) error {
	host, who := address.IP.String(), "anyone who can reach it"
	if name, err := os.Hostname(); address.IP.IsUnspecified() && err == nil {
		host = name
	}
	if config.Authorized != nil {
		who = draw.Count(len(config.Authorized), "authorized key")
	}
	result := serveResult{address.String(), fmt.Sprintf("ssh -t -p %d %s", address.Port, host), gossh.FingerprintSHA256(config.HostKey.PublicKey())}
	err := a.print(result, func() []draw.Line {
		return a.theme.Facts([]draw.Fact{
			{Label: "listening", Value: draw.Text(result.Listen + ", for " + who)},
			{Label: "host key", Value: draw.Text(result.Fingerprint)},
			{Label: "join with", Value: draw.Selected.Text(result.Command)},
		}, 0)
	})
	if err != nil {
		return err
	}
	return a.out.Flush()
}
