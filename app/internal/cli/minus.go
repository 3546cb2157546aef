package cli

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// guard is put before an argument such as -0.3+i, which cobra would take for flags.
const guard = "\x00"

// attachedOutput matches -o=FILE and -oFILE. A file's extension tells the second from an argument such as -oo.
var attachedOutput = regexp.MustCompile(`^-o(=.+|.*\.[A-Za-z][A-Za-z0-9]+)$`)

// nameFirst moves a command's name ahead of its flags, since cobra takes the word after an unknown flag for its value.
func nameFirst(root *cobra.Command, args []string) []string {
	for at, arg := range args {
		if cmd := commandNamed(root, arg); cmd != nil && areFlags(cmd, args[:at]) {
			return slices.Concat([]string{arg}, args[:at], args[at+1:])
		}
	}
	return args
}

// commandNamed returns nil if there is no such command.
func commandNamed(root *cobra.Command, name string) *cobra.Command {
	for _, cmd := range root.Commands() {
		if cmd.Name() == name {
			return cmd
		}
	}
	return nil
}

// areFlags reports whether args are nothing but flags, each with its value if it takes one.
func areFlags(cmd *cobra.Command, args []string) bool {
	k := 0
	for ; k < len(args) && strings.HasPrefix(args[k], "-") && args[k] != "--"; k++ {
		if takesValue(cmd, args[k]) {
			k++
		}
	}
	return k == len(args)
}

// guardMinus guards the arguments that begin with a minus sign and are neither flags nor their values.
func guardMinus(root *cobra.Command, args []string) []string {
	guarded := append([]string{}, args...) // for nil, cobra would read the process's own
	if len(args) == 0 || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return guarded
	}

	cmd := cmp.Or(commandNamed(root, args[0]), root)

	for k := 0; k < len(args); k++ {
		arg := args[k]
		switch {
		case takesValue(cmd, arg):
			k++ // which is taken as it is
		case k == 0 || arg == "-h" || strings.HasPrefix(arg, "--") || attachedOutput.MatchString(arg):
		case strings.HasPrefix(arg, "-"):
			guarded[k] = guard + arg
		}
	}
	return guarded
}

// takesValue reports whether arg is a flag whose value is the next argument.
func takesValue(cmd *cobra.Command, arg string) bool {
	name, long := strings.CutPrefix(arg, "--")
	flag := cmd.Flags().Lookup(name)
	return arg == "-o" || long && flag != nil && flag.NoOptDefVal == ""
}
