package cli

import (
	"path/filepath"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/render/palette"
)

func TestNewKindsOfFormulaGetAPaletteThatSuits(t *testing.T) {
	path := filepath.Join(t.TempDir(), "portrait.png")

	for line, want := range map[string]palette.Palette{
		"eval Delta i":       palette.Ponweiser,
		"eval curve(-1,0) i": palette.Dusk,
		"eval t*Delta i":     palette.Dusk,
		"eval t*E4 i":        palette.Ponweiser,
		"eval curve(-1,0) i --set palette=ponweiser": palette.Ponweiser,
		"eval --series - i":                          palette.Dusk,
		"render ford-disks --series -":               palette.Dusk,
	} {
		o := run(line+" --size 16x16 -o "+path, "1\n-24\n252\n-1472\n4830\n-6048\n")
		d, err := figure.Open(t.Context(), path)
		if o.code != 0 || err != nil || d.Figure.Coding.Palette != want {
			t.Errorf("%s is drawn in %v, want %v: %v, %+v", line, d.Figure.Coding.Palette, want, err, o)
		}
		if strings.Contains(line, "series") && !strings.Contains(o.out+o.err, "assumed") {
			t.Errorf("%s does not say what is assumed: %+v", line, o)
		}
	}

	if o := run("eval Delta i --show", ""); o.shown[0].Coding.Palette != palette.Dusk {
		t.Errorf("the window shows Delta in %v", o.shown[0].Coding.Palette)
	}
}
