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

// listCommand lists the figures or the lessons that come with the program, under a key in JSON.
func (w World) listCommand(name, key string, list func() []figure.Entry) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: name, Short: "List the " + key + " that come with the program", Args: cobra.NoArgs,
		Example: examples("horocycle "+name, "horocycle "+name+" --json"),
		RunE: func(*cobra.Command, []string) error {
			type entry struct {
				Name   string `json:"name"`
				Title  string `json:"title"`
				Credit string `json:"credit,omitempty"`
			}
			var entries []entry
			var lines []string
			for _, e := range list() {
				title := cmp.Or(e.Lesson.Title, e.Figure.Title)
				entries, lines = append(entries, entry{e.Name, title, e.Figure.Credit}), append(lines, fmt.Sprintf("%-24s%s", e.Name, title))
			}
			if asJSON {
				return w.printJSON(map[string][]entry{key: entries})
			}
			return w.print(strings.Join(lines, "\n"))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

func (w World) licencesCommand() *cobra.Command {
	return &cobra.Command{
		Use: "licences", Aliases: []string{"licenses"}, Short: "Print the licences of the fonts that are built in", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return w.print(assets.FontNotices) },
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
