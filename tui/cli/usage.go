package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"gf-tui/tui/script"
)

// usageError is a command line of the wrong shape. The message points to the help.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// withHelp ends the message of a usage error with the way to the command's help.
func withHelp(cmd *cobra.Command, err error) error {
	if strings.HasSuffix(err.Error(), "?") {
		return fmt.Errorf("%w See %s --help", err, cmd.CommandPath())
	}
	return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
}

// arguments checks the number of a command's arguments. most may be −1 for no limit.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		form := strings.TrimSuffix(cmd.UseLine(), " [flags]")
		switch {
		case len(args) < least:
			return usagef("an argument is missing: %s", form)
		case most < 0 || len(args) <= most:
			return nil
		case cmd.HasSubCommands():
			return unknownCommand(cmd, args[0])
		case most == 0:
			return usagef("%.40q is an argument too many for %s: put its flag before it, or a value with spaces in quotes", args[0], form)
		default:
			return usagef("%.40q is an argument too many for %s: put a value with spaces in quotes", args[most], form)
		}
	}
}

// unknownCommand offers the commands at any depth that a word stands for, or else those that are
// spelt like it, or else all that may stand in its place.
func unknownCommand(parent *cobra.Command, word string) error {
	similar := commandsFor(parent, strings.ToLower(word))
	if !parent.HasParent() && len(similar) == 0 && slices.Contains(script.DemoNames(), word) {
		similar = []string{"demo " + word}
	}
	if len(similar) == 0 {
		parent.SuggestionsMinimumDistance = 2
		similar = parent.SuggestionsFor(word)
	}
	if len(similar) == 0 {
		return usagef("there is no command %.40q: choose from %s", word, memberNames(parent))
	}
	return usagef("there is no command %.40q: did you mean %s?", word, strings.Join(similar, " or "))
}

func commandsFor(parent *cobra.Command, word string) (paths []string) {
	for _, member := range parent.Commands() {
		if member.Name() == word || slices.Contains(member.SuggestFor, word) {
			paths = append(paths, member.Name())
		}
		for _, path := range commandsFor(member, word) {
			paths = append(paths, member.Name()+" "+path)
		}
	}
	return paths
}

func memberNames(parent *cobra.Command) string {
	var names []string
	for _, member := range parent.Commands() {
		names = append(names, member.Name())
	}
	return strings.Join(names, ", ")
}

// flagError words what the parser of flags has refused.
func flagError(cmd *cobra.Command, err error) error {
	var unknown *pflag.NotExistError
	var invalid *pflag.InvalidValueError
	switch words := cmd.Flags().Args(); {
	case cmd.HasSubCommands() && len(words) > 0: // the flag may be right for the command that was meant
		return unknownCommand(cmd, words[0])
	case errors.As(err, &invalid) && invalid.GetFlag().Value.Type() == "bool":
		return usagef("--%s is a switch: give it no value, or true or false", invalid.GetFlag().Name)
	case errors.As(err, &invalid):
		return usagef("--%s: %w", invalid.GetFlag().Name, invalid.Unwrap())
	case errors.As(err, &unknown) && cmd.HasSubCommands() && cmd.HasParent():
		return missingCommand(cmd)
	case errors.As(err, &unknown):
		if similar := flagsFor(cmd, strings.ToLower(unknown.GetSpecifiedName())); len(similar) > 0 {
			return usagef("%.80v: did you mean %s?", err, strings.Join(similar, " or "))
		}
	}
	return usagef("%.80v", err)
}

// flagsFor returns the command's flags that an unknown name may stand for: by another tool's word
// for the same thing, or as the start of their names.
func flagsFor(cmd *cobra.Command, name string) (similar []string) {
	meant := map[string]string{
		"field": "poly", "mod": "poly", "modulus": "poly", "polynomial": "poly", "fcr": "first-root",
		"trinomial": "terms 3", "pentanomial": "terms 5", "port": "listen HOST:PORT", "p": "listen HOST:PORT",
		"i": "in", "input": "in", "file": "in", "o": "out", "output": "out", "tb": "testbench",
	}[name]
	if flag, _, _ := strings.Cut(meant, " "); cmd.Flags().Lookup(flag) != nil {
		return []string{"--" + meant}
	}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if len(name) > 1 && strings.HasPrefix(flag.Name, name) {
			similar = append(similar, "--"+flag.Name)
		}
	})
	return similar
}

func missingCommand(parent *cobra.Command) error {
	return usagef("%s needs one of %s", parent.Name(), memberNames(parent))
}

// group returns a command that only holds others.
func group(name, short string, members ...*cobra.Command) *cobra.Command {
	cmd := &cobra.Command{Use: name, Short: short, Args: arguments(0, 0)}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return missingCommand(cmd) }
	cmd.AddCommand(members...)
	return cmd
}
