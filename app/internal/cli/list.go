package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"horocycle/app/internal/figure"
	"horocycle/assets"
)

// listed is a figure or a lesson in JSON.
type listed struct {
	Name    string `json:"name"`
	Title   string `json:"title"`
	Credit  string `json:"credit,omitempty"`
	Subject string `json:"subject,omitempty"`
}

// listCommand lists the figures or the lessons that come with the program, under a key in JSON.
func (w World) listCommand(name, key string, list func() []figure.Entry) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     name + " [WORD…]",
		Short:   "List the " + key + " that come with the program, or those that have some words",
		Example: examples("horocycle "+name, "horocycle "+name+" ford --json"),
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")

	cmd.RunE = func(_ *cobra.Command, words []string) error {
		entries := []listed{}
		var lines []string

		for _, e := range list() {
			if !e.Matches(strings.Join(words, " ")) {
				continue
			}

			title := cmp.Or(e.Lesson.Title, e.Figure.Title)
			entries = append(entries, listed{Name: e.Name, Title: title, Credit: e.Figure.Credit, Subject: e.Subject})
			lines = append(lines, fmt.Sprintf("%-23s %s", e.Name, title))
		}

		if asJSON {
			return w.printJSON(map[string][]listed{key: entries})
		}
		if len(lines) == 0 {
			return w.print("None of the " + key + " has all of these words.")
		}
		return w.print(strings.Join(lines, "\n"))
	}
	return cmd
}

func (w World) licencesCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "licences",
		Aliases: []string{"licenses"},
		Short:   "Print the licences of the fonts that are built in",
		Args:    cobra.NoArgs,
		RunE:    func(*cobra.Command, []string) error { return w.print(assets.FontNotices) },
	}
}

// completeNames offers the names of the gallery's figures and of the lessons. If none fits, the shell offers files.
func completeNames(_ *cobra.Command, args []string, begun string) (names []string, _ cobra.ShellCompDirective) {
	for _, e := range slices.Concat(figure.Gallery(), figure.Lessons()) {
		if len(args) == 0 && begun != "" && strings.HasPrefix(e.Name, begun) {
			names = append(names, e.Name)
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
