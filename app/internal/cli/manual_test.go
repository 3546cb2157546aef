package cli

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/golden"
)

var remakePictures = flag.Bool("pictures", false, "copy the pictures that the manual's commands draw into docs/images")

// ellipsis stands for lines that a page leaves out, or for the rest of a line.
const ellipsis = "…"

var (
	// runnable matches a console block, a command in a comment, or a block that is the content of a named file.
	runnable = regexp.MustCompile("(?ms)^```console\n(?P<session>.*?)^```$" +
		`|^<!-- \$ (?P<hidden>.*?) -->$` +
		"|^```\\w+ file=(?P<name>\\S+)\n(?P<content>.*?)^```$")

	prompt     = regexp.MustCompile(`(?m)^\$ ((?:.*\\\n)*.*)\n`)
	outputFlag = regexp.MustCompile(`\s-o (\S+)`)
	shellWord  = regexp.MustCompile(`(?:"[^"]*"|'[^']*'|[^\s"'])+`)
	quoted     = regexp.MustCompile(`"([^"]*)"|'([^']*)'`)
)

// TestManualCommandsPrintWhatIsShown runs each page from top to bottom in a folder of its own.
func TestManualCommandsPrintWhatIsShown(t *testing.T) {
	for _, p := range manualPages(t) {
		t.Run(p.name, func(t *testing.T) {
			t.Chdir(t.TempDir())

			text := runnable.ReplaceAllStringFunc(p.text, func(block string) string { return runBlock(t, block) })
			if *golden.Update && text != p.text {
				writeText(t, p.path, text)
			}

			if *remakePictures {
				for _, path := range p.drawnPictures() {
					copyFile(t, filepath.Base(path), path)
				}
			}
		})
	}
}

// drawnPictures returns the images that the page shows and that one of its commands writes under the same name.
func (p page) drawnPictures() (paths []string) {
	written := map[string]bool{}
	for _, block := range runnable.FindAllString(p.text, -1) {
		for _, match := range outputFlag.FindAllStringSubmatch(block, -1) {
			written[match[1]] = true
		}
	}

	for _, target := range p.links() {
		if path, _ := p.resolve(target); written[filepath.Base(path)] {
			paths = append(paths, path)
		}
	}
	return paths
}

// runBlock carries out a match of runnable, and returns it as it should read.
func runBlock(t *testing.T, block string) string {
	match := runnable.FindStringSubmatch(block)
	part := func(name string) string { return match[runnable.SubexpIndex(name)] }

	switch {
	case part("name") != "":
		writeText(t, part("name"), part("content"))
	case part("hidden") != "":
		if output, code := runTyped(t, part("hidden")); code != 0 {
			t.Errorf("$ %s\n%s", part("hidden"), output)
		}
	default:
		return "```console\n" + runSession(t, part("session")) + "```"
	}
	return block
}

// runSession returns the commands of a console block, each with its true output.
func runSession(t *testing.T, session string) string {
	if !strings.HasPrefix(session, "$ ") {
		t.Fatalf("a console block starts with a command, unlike\n%s", session)
	}

	var result strings.Builder
	outputs := prompt.Split(session, -1)[1:]
	for k, match := range prompt.FindAllStringSubmatch(session, -1) {
		shown := outputs[k]
		output, code := runTyped(t, match[1])

		if !abridges(linesOf(shown), linesOf(output)) {
			if !*golden.Update || code != 0 && !strings.Contains(shown, "horocycle:") {
				t.Errorf("%sprints\n%s\nbut the page has\n%s", match[0], output, shown)
			} else {
				shown = output
			}
		}
		result.WriteString(match[0] + shown)
	}
	return result.String()
}

// runTyped returns what a terminal shows for a command: horocycle, perhaps with "> FILE" at its end, or cat.
func runTyped(t *testing.T, line string) (output string, code int) {
	words := shellWords(t, line)
	if len(words) == 2 && words[0] == "cat" {
		return readText(t, words[1]), 0
	}
	if len(words) == 0 || strings.TrimPrefix(words[0], "./") != "horocycle" {
		t.Fatalf("only horocycle and cat are run; put %q in an sh block", line)
	}

	var terminal, file strings.Builder
	world := World{In: strings.NewReader(""), Out: &terminal, Err: &terminal}
	world.Show = func(context.Context, figure.Document, string) error { return nil }

	if n := len(words); n > 2 && words[n-2] == ">" {
		world.Out = &file
		code = Run(t.Context(), words[1:n-2], world)
		writeText(t, words[n-1], file.String())
	} else {
		code = Run(t.Context(), words[1:], world)
	}
	return terminal.String(), code
}

// shellWords splits a line as a shell does, and objects to whatever a shell would not pass on as it stands.
func shellWords(t *testing.T, line string) (words []string) {
	for _, word := range shellWord.FindAllString(strings.ReplaceAll(line, "\\\n", ""), -1) {
		if word == "#" {
			break
		}
		if word != ">" && strings.ContainsAny(quoted.ReplaceAllString(word, ""), "()[]{}<>;&|*?$\\`") {
			t.Errorf("a shell needs quotes around %s in: %s", word, line)
		}
		words = append(words, quoted.ReplaceAllString(word, "$1$2"))
	}
	return words
}

// linesOf returns the lines that are not blank, without the spaces at their ends.
func linesOf(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, " \n"); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// abridges reports whether the lines shown are those printed, but for what ellipses stand for.
func abridges(shown, printed []string) bool {
	if len(shown) == 0 || len(printed) == 0 {
		return len(shown) == len(printed)
	}
	if strings.TrimSpace(shown[0]) == ellipsis {
		return abridges(shown[1:], printed[1:]) || abridges(shown, printed[1:])
	}

	start, isCut := strings.CutSuffix(shown[0], ellipsis)
	agree := shown[0] == printed[0] || isCut && strings.HasPrefix(printed[0], start)
	return agree && abridges(shown[1:], printed[1:])
}

func TestAnEllipsisStandsOnlyForWhatIsLeftOut(t *testing.T) {
	printed := []string{"one", "two", "three"}
	for shown, want := range map[string]bool{
		"one two three": true, "one …": true, "… three": true, "one … three": true, "one tw… three": true,
		"": false, "one two": false, "… two": false, "one three …": false, "one two three …": false, "x… …": false,
	} {
		if abridges(strings.Fields(shown), printed) != want {
			t.Errorf("%q: want %v", shown, want)
		}
	}
}

func writeText(t *testing.T, path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func copyFile(t *testing.T, from, to string) {
	data, err := os.ReadFile(from)
	if err != nil {
		t.Fatal(err)
	}
	writeText(t, to, string(data))
}
