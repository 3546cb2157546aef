package figure

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestEveryWayToWriteATable(t *testing.T) {
	const plain = `version = 1
[[pages]]
text = "One"
[pages.view]
model = "disk"
[pages.style.colors]
edges = "#102030"
[[pages.marks]]
points = ["i"]
[[pages.marks]]
kind = "geodesic"
points = ["0", "oo"]
[[pages]]
[[pages.marks]]
points = ["2i"]`

	want, err := parseDocument(t.Context(), []byte(plain))
	if err != nil {
		t.Fatal(err)
	}

	const marks = `marks = [{points = ["i"]}, # the first
		{kind = "geodesic", points = [0, "oo"]},]`
	for _, text := range []string{
		`pages = [{text = "One", view = {model = "disk"}, style = {colors.edges = "#102030"}, ` + marks + `},
			{marks = [{points = ["2i"]}], view = {}}]`,
		"[[pages]]\ntext = 'One'\nview.model = 'disk'\nstyle.colors = {edges = '#102030'}\n" + marks +
			"\n[[pages]]\nmarks = []\n[[pages.marks]]\npoints = ['2i']",
	} {
		got, err := parseDocument(t.Context(), []byte("version = 1\n"+text))
		if err != nil || !got.Lesson.Equal(want.Lesson) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestFaultsInTablesHaveTheirLines(t *testing.T) {
	for text, want := range map[string]string{
		"marks = [\n{points = ['i']},\n{knd = 'point'}]": `line 4: unknown key "marks.2.knd"`,
		"marks = [\n{points = ['i']},\n{kind = 'disk'}]": "line 4: mark 2, a disk",
		"marks = [{points = [[0, 1]]}]":                  "line 2: the list",
		"marks = ['i']":                                  "line 2: marks is a list of tables",
		"marks = 'i'":                                    "line 2: marks is a list of tables",
		"pages = 2":                                      "line 2: pages is a list of tables",
		"view = 'disk'":                                  "line 2: view is a table",
		"view = [{model = 'disk'}]":                      "line 2: view is a table",
		"[[pages]]\nstyle.colors = 'red'":                "line 3: style.colors is a table",
		"title = {}":                                     "line 2: title takes a value",
		"[view]\ngroup = 'modular'":                      "belongs outside that table",
		"veiw = {}":                                      `the nearest known key is "view"`,
	} {
		_, err := parseDocument(t.Context(), []byte("version = 1\n"+text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestLaTeXInDoubleQuotesIsRefused(t *testing.T) {
	places := []string{
		"\ntitle = \"%s\"", "\nfunction = \"%s\"", "\ngroup = \"%s\"", "[[pages]]\ntext = \"%s\"",
		"[topic]\ninput = \"%s\"", "marks = [{points = [\n\"%s\"]}]", "[[marks]]\ntext = \"\"\"%s\"\"\"",
	}
	formulas := []string{
		`\rho`, `\tau`, `\frac12`, `\beta`, `\nu`, `\infty`, `\eta`, `\upsilon`, `\xi`, `\Upsilon`,
		`2\times 3`, `\text{a}`, `\eta(\tau)`, `\Gamma_0(11)`, `a\,b`, `\tau+\lambda`,
	}
	for _, place := range places {
		for _, formula := range formulas {
			text := "version = 1\n" + fmt.Sprintf(place, formula)
			_, err := parseDocument(t.Context(), []byte(text))

			message := fmt.Sprint(err)
			if !strings.Contains(message, "line 3: ") || !strings.Contains(message, "'"+formula+"'") {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
}

func TestTrueEscapesAreRead(t *testing.T) {
	for quoted, want := range map[string]string{
		`'\rho'`: `\rho`, `"\\rho"`: `\rho`, `"one\r\nunder"`: "one\r\nunder",
		`"a\tb"`: "a\tb", `"\u03c1ho"`: "ρho", `"x\u000au"`: "x\nu",
	} {
		f, err := parseFigure(t.Context(), []byte("version = 1\ntitle = "+quoted))
		if err != nil || f.Title != want {
			t.Errorf("%s: %q, %v", quoted, f.Title, err)
		}
	}
}

// The file was written by version 0.1.0.
func TestSavedControlCharactersAreKept(t *testing.T) {
	data, err := os.ReadFile("testdata/version1-controls.toml")
	if err != nil {
		t.Fatal(err)
	}

	d, err := parseDocument(t.Context(), data)
	if err != nil || d.Figure.Title != "x\nu <\tau>" || d.Figure.Marks[0].Text != "\tau" {
		t.Fatalf("%v: %+v", err, d)
	}
	if len(d.Notes) != 2 || !strings.Contains(d.Notes[1], `'\tau'`) {
		t.Errorf("the notes are %q", d.Notes)
	}

	again, err := parseDocument(t.Context(), d.Figure.Marshal())
	if err != nil || !again.Figure.Equal(d.Figure) || again.Notes != nil {
		t.Errorf("saved again: %v, %+v", err, again)
	}
}

// Any text is saved so that it opens as it was, with no doubt about it.
func FuzzText(f *testing.F) {
	f.Add("\rho \\\tau \nu\x1bta <\frac")
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ToValidUTF8(text, "")
		if nesting([]byte(text)) > maxNesting {
			t.Skip()
		}

		settings, notes, err := readSettings([]byte("title = " + quoteAlways(text)))
		if err != nil || notes != nil || settings[0].text != text {
			t.Errorf("%v, %q, %+v", err, notes, settings)
		}
	})
}

func TestOnlyListsAndTablesNest(t *testing.T) {
	opened := strings.Repeat("[0,1) ", maxNesting+1)
	for _, line := range []string{
		`title = "\"` + opened + `"`, `title = '` + opened + `\'`, "# " + opened,
		`title = """"` + "\n" + opened + `""""`, "title = ''''\n" + opened + "''''",
	} {
		if _, err := parseFigure(t.Context(), []byte("version = 1\n"+line)); err != nil {
			t.Errorf("%.20s: %v", line, err)
		}

		deep := line + "\nlayers = " + strings.Repeat(`["]", `, maxNesting+1)
		_, err := parseFigure(t.Context(), []byte("version = 1\n"+deep))
		if err == nil || !strings.Contains(err.Error(), "nesting") {
			t.Errorf("deep lists after %.20s: %v", line, err)
		}
	}
}

func TestSpacesMayStandRoundANumberOrASwitch(t *testing.T) {
	for name, text := range map[string]string{
		"view.turn": "30", "view.fit": "true", "topic.time": "2", "layout.letters": "false", "style.font_size": "9pt",
	} {
		spaced, plain := Default(), Default()
		mustDo(t, spaced.Assign(name+" ", " "+text), plain.Assign(name, text))

		if !spaced.Equal(plain) || plain.Equal(Default()) {
			t.Errorf("%s = %s gives\n%s", name, text, spaced.Marshal())
		}
	}
}
