package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestOutputMayBeAttached(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, file := range map[string]string{
		"reduce -oo -oa.svg":               "a.svg",
		"reduce -o=b.svg -1/2+i":           "b.svg",
		`word "-S T" -oo.svg`:              "o.svg",
		"render ford-disks -oc.png":        "c.png",
		"-o=d.svg cf -1/2":                 "d.svg",
		"eval -i -1+i -o -e.svg":           "-e.svg",
		"--group modular cf -0.5 -o f.svg": "f.svg",
	} {
		o := run(line+" --size 60x40", "")
		if _, err := os.Stat(file); o.code != 0 || err != nil {
			t.Errorf("%s: %v, %+v", line, err, o)
		}
	}
}

func TestSetKeepsLaTeX(t *testing.T) {
	for _, settings := range []string{
		`--set marks.1.points=["\rho"] --set marks.1.text="\rho"`,
		`--set marks.1.points=['\rho'] --set marks.1.text='\rho'`,
		`--set marks.1.points=\rho --set marks.1.text=\rho`,
		`--set marks=[{points=['\rho'],text='\rho'}]`,
	} {
		o := flags{set: slices.DeleteFunc(strings.Fields(settings), func(s string) bool { return s == "--set" })}
		f := run("reduce i --show", "").shown[0]

		_, _ = o.apply(t.Context(), nil, &f) // what the point means is the notation's business
		if len(f.Marks) != 1 || f.Marks[0].Text != `\rho` || !slices.Equal(f.Marks[0].Points, []string{`\rho`}) {
			t.Errorf("%s: %+v", settings, f.Marks)
		}
	}
}

func TestAnEmptyFlagIsNoted(t *testing.T) {
	for _, name := range []string{"--solve", "--times"} {
		if o := run("form [1,0,1] "+name+"=", ""); o.code != 0 || !strings.Contains(o.err, name+" is empty") {
			t.Errorf("%s: %+v", name, o)
		}
	}
}

func TestFlagsMayStandBeforeTheCommand(t *testing.T) {
	for before, after := range map[string]string{
		"--json reduce i":                     "reduce i --json",
		"--json gallery ford":                 "gallery ford --json",
		"--group hecke(5) --json reduce -1+i": "reduce -1+i --json --group hecke(5)",
		"--json --kind nearest cf pi":         "cf pi --kind nearest --json",
	} {
		if got, want := run(before, ""), run(after, ""); got.code != 0 || got.out != want.out {
			t.Errorf("%s: %+v", before, got)
		}
	}
}

func TestMovesMayStandBeforeTheirGroup(t *testing.T) {
	for _, line := range []string{"--set moves=2:T --group gamma(2)", "--set moves=2:T --set group=gamma(2)"} {
		o := run("render gamma0-11 --show "+line, "")
		if len(o.shown) != 1 || o.shown[0].Group != "gamma(2)" || o.shown[0].Moves != "2:T" {
			t.Errorf("%s: %+v", line, o)
		}
	}
}
