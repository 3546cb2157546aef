package cli

import (
	"context"
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topics"
)

type outcome struct {
	code     int
	out, err string
	shown    []figure.Figure
}

var wordPattern = regexp.MustCompile(`"[^"]*"|\S+`)

func run(line, input string) (o outcome) {
	args := wordPattern.FindAllString(line, -1)
	for k, arg := range args {
		args[k] = strings.Trim(arg, `"`)
	}
	var out, err strings.Builder
	show := func(_ context.Context, d figure.Document, _ string) error {
		o.shown = append(o.shown, d.Figure)
		return nil
	}

	o.code = Run(context.Background(), args, World{In: strings.NewReader(input), Out: &out, Err: &err, Show: show})
	o.out, o.err = out.String(), err.String()
	return o
}

func TestEveryExampleRuns(t *testing.T) {
	var text string
	for _, p := range manualPages(t) {
		text += fencedBlock.ReplaceAllString(p.text, "")
	}

	commands := []string{"", "render", "gallery", "lessons"}
	for _, topic := range topics.All() {
		commands = append(commands, topic.Name)
	}
	for _, command := range commands {
		_, examples, found := strings.Cut(run(command+" --help", "").out, "Examples:")
		if text += examples; !found {
			t.Errorf("the help of %q has no examples", command)
		}
	}
	t.Chdir(t.TempDir())
	for _, match := range regexp.MustCompile(`(?m)^ +(?:\$ )?horocycle(| .*)$`).FindAllStringSubmatch(text, -1) {
		if o := run(match[1], ""); o.code != 0 || o.out == "" && len(o.shown) == 0 {
			t.Errorf("horocycle%s: %+v", match[1], o)
		}
	}
}

func TestVersionAndCompletion(t *testing.T) {
	metadata, err := os.ReadFile("../../../FyneApp.toml")
	words := strings.Fields(run("--version", "").out)
	if err != nil || !strings.Contains(string(metadata), `Version = "`+words[len(words)-1]+`"`) {
		t.Errorf("%v; the program says %v", err, words)
	}
	for line, want := range map[string]string{
		"__complete render ford": "ford-disks", "__complete red": "reduce",
		"completion bash": "__start_horocycle", "licences": "Bitstream",
	} {
		if o := run(line, ""); !strings.Contains(o.out, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestAnswers(t *testing.T) {
	for line, want := range map[string]string{
		"reduce -0.31+0.001i --json": `"matrix":[["13","4"],["29","9"]]`,
		"reduce --json -oo":          `"word":"1"`, "reduce --json -- -1/2+2i": `"word":"1"`,
		"eval -j -1+2i --json": `"value":[-287496,0]`,
		"eval j 0.001i --json": `"value":null,"log_abs":6283.185307179586`,
		"gallery --json":       `{"name":"ponweiser-2.2","title":`,
	} {
		if o := run(line, ""); o.code != 0 || !json.Valid([]byte(o.out)) || !strings.Contains(o.out, want) {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestRefusals(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]struct {
		code int
		says string
	}{
		"reduce 1-i":                              {2, "below"},
		"reduce i --group hecke(2)":               {2, "from 3"},
		"reduce 9^9^9":                            {2, "20,000"},
		"reduce 1 + i":                            {2, "quotes"},
		"reduc":                                   {2, "did you mean reduce"},
		"render nothing -o a.png":                 {2, "gallery"},
		"render delta -o a.jpg":                   {2, ".png .svg"},
		"render delta -o a.gif":                   {2, "nothing moves"},
		"render delta -o a.png --size 16385x1":    {2, "16384"},
		"render delta -o a.png --set view.wdth=1": {2, "view.width"},
		"render delta -o missing/a.png":           {1, "cannot write missing/a.png"},
		"eval J i --group hecke(25)":              {2, "24"},
	} {
		if o := run(line, ""); o.code != want.code || !strings.Contains(o.err, want.says) || o.out != "" {
			t.Errorf("%s: %+v", line, o)
		}
	}
	if files, _ := os.ReadDir("."); len(files) > 0 {
		t.Errorf("left behind: %v", files)
	}
}

func TestListsGoOnAfterABadLine(t *testing.T) {
	o := run("reduce --from - --json", "\ufeff2i+1\r\n\n0,5+i\n"+strings.Repeat("1", 2<<20)+"\ni/2")
	lines := strings.Split(strings.TrimSpace(o.out), "\n")
	if o.code != 2 || len(lines) != 4 || !strings.Contains(lines[0], `"word":"T^-1"`) ||
		!strings.Contains(lines[3], `"word":"S"`) ||
		!strings.Contains(o.err, "line 3") || !strings.Contains(o.err, "line 4: the line is longer") {
		t.Errorf("%+v", o)
	}
	o = run("eval --from - --json", "j; 2i\r2 j i\r")
	if o.code != 0 || !strings.Contains(o.out, "[287496,0]") || !strings.Contains(o.out, "[3456,0]") {
		t.Errorf("%+v", o)
	}
}

func TestAnswerIsDrawnAndShown(t *testing.T) {
	t.Chdir(t.TempDir())
	o := run("reduce 5.3+0.2i --group hecke(5) -o a.png --size 200x120 --show", "")
	d, err := figure.Open(t.Context(), "a.png")
	saved := d.Figure
	if err != nil || len(o.shown) != 1 || !saved.Equal(o.shown[0]) || saved.Topic.Inputs["input"] != "5.3+0.2i" ||
		saved.View == figure.Default().View {
		t.Errorf("%v, %+v", err, o)
	}
}

func TestATopicsPictureSaysHowManyNumbersHadNoRoom(t *testing.T) {
	t.Chdir(t.TempDir())

	o := run("subgroup gamma0(22) --domain farey --overlay dessin -o a.svg", "")
	if !regexp.MustCompile(`no room for \d+ numbers`).MatchString(o.err) {
		t.Errorf("the notes are %q", o.err)
	}
}
