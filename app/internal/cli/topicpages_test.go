package cli

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
)

var (
	jsonLine = regexp.MustCompile(`(?m)^\{.*$`)
	jsonKey  = regexp.MustCompile(`"(\w+)":`)
)

// namesOf returns what a topic's page must mention as code: its options, their choices, and its keys in a figure file.
func namesOf(asked *topic.Topic) (names []string) {
	for _, input := range asked.Inputs {
		switch {
		case input.Kind == topic.Flag, input.Kind == topic.Gesture:
			names = append(names, "--"+input.Key)
		case input.Key != topic.MainKey:
			names = append(names, input.Key)
		}
		names = append(names, input.Choices...)
	}

	if asked.HasCharts {
		names = append(names, "--chart")
	}
	if asked.HasTable {
		names = append(names, "--csv")
	}
	return names
}

// jsonKeysOf returns the keys in a topic's transcript, but for the notes that any answer may have.
func jsonKeysOf(t *testing.T, asked *topic.Topic) (keys []string) {
	paths, _ := filepath.Glob("../topics/*/testdata/" + asked.Name + ".txtar")
	if len(paths) != 1 {
		t.Fatalf("the transcripts of %s are %v", asked.Name, paths)
	}

	for _, line := range jsonLine.FindAllString(readText(t, paths[0]), -1) {
		for _, match := range jsonKey.FindAllStringSubmatch(line, -1) {
			if key := match[1]; key != "notes" && !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

func TestManualHasAFullPageForEachTopic(t *testing.T) {
	docs := filepath.Join(repository(t), "docs")
	index := readText(t, filepath.Join(docs, "topics.md"))

	for _, asked := range topics.All() {
		name := "topics/" + asked.Name + ".md"
		if !strings.Contains(index, "["+asked.Title+"]("+name+")") {
			t.Errorf("the index does not lead to %s under its title", name)
		}

		text := readText(t, filepath.Join(docs, name))
		for _, part := range []string{"# " + asked.Title, "![", "```console\n$ horocycle " + asked.Name} {
			if !strings.Contains(text, part) {
				t.Errorf("%s lacks %q", name, part)
			}
		}

		for _, code := range append(namesOf(asked), jsonKeysOf(t, asked)...) {
			if !strings.Contains(text, "`"+code+"`") && !strings.Contains(text, "`"+code+" ") {
				t.Errorf("%s does not mention `%s`", name, code)
			}
		}
	}
}
