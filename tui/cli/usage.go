package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// usageError is a command line of the wrong shape. The message points to the help.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// arguments checks the number of a command's arguments. most may be −1 for no limit.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usagef("an argument is missing: %s", cmd.UseLine())
		case most >= 0 && len(args) > most && cmd.HasSubCommands():
			cmd.SuggestionsMinimumDistance = 2
			if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 {
				return usagef("there is no command %.40q: did you mean %s?", args[0], strings.Join(similar, " or "))
			}
			return usagef("there is no command %.40q", args[0])
		case most >= 0 && len(args) > most:
			return usagef("%.40q is an argument too many: put a value with spaces in quotes", args[most])
		default:
			return nil
		}
	}
}

// group returns a command that only holds others.
func group(name, short string, members ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{Use: name, Short: short, Args: arguments(0, 0), RunE: func(cmd *cobra.Command, _ []string) error {
		var names []string
		for _, member := range cmd.Commands() {
			names = append(names, member.Name())
		}
		return usagef("%s needs one of %s", name, strings.Join(names, ", "))
	}}
	cmd.AddCommand(members...)
	return cmd
}
