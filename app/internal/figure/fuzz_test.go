package figure

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"testing"
	"time"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
)

var fuzzed = render.Options{Size: camera.Size{W: 40, H: 24}}

// Whatever opens is written back as the same.
func FuzzFile(f *testing.F) {
	for _, name := range []string{"version1.toml", "version1-lesson.toml"} {
		data, err := os.ReadFile("testdata/" + name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	f.Add([]byte(`version = 1
pages = [{view = {width = 2}, marks = [{points = ["i"], text = '\rho'}], text = "a\tb"}]`))
	for _, format := range []string{".png", ".svg"} {
		var file bytes.Buffer
		p := render.Picture{Group: hecke.Modular(), View: camera.Home(camera.Disk)}
		if _, err := Default().write(f.Context(), &file, nil, p, Output{Path: format, Options: fuzzed}); err != nil {
			f.Fatal(err)
		}
		f.Add(file.Bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := readDocument(t.Context(), bytes.NewReader(data))
		if err != nil {
			return
		}
		written := d.Figure.Marshal()
		if d.IsLesson() {
			written = d.Lesson.Marshal()
		}
		back, err := parseDocument(t.Context(), written)
		if err != nil || !back.Figure.Equal(d.Figure) || !back.Lesson.Equal(d.Lesson) {
			t.Errorf("%v; it was written as\n%s", err, written)
		}
	})
}

// Any inputs are answered and drawn, or refused as bad input.
func FuzzQuestion(f *testing.F) {
	for k, t := range topics.All() {
		for _, e := range t.Examples[:min(3, len(t.Examples))] {
			var texts [4]string
			for n, input := range t.Inputs[:min(len(texts), len(t.Inputs))] {
				texts[n] = e.Inputs[input.Key]
			}
			f.Add(uint8(k), uint8(0), e.Group, texts[0], texts[1], texts[2], texts[3])
		}
	}
	f.Fuzz(func(t *testing.T, name, choice uint8, group, a, b, c, d string) {
		ctx, cancel := context.WithTimeout(t.Context(), 500*time.Millisecond)
		defer cancel()
		asked, chosen := Default(), topics.All()[int(name)%len(topics.All())]
		asked.SetTopic(chosen)
		_ = asked.Set("group", group) // a bad one leaves the topic's own
		for n, input := range chosen.Inputs {
			text := append([]string{a, b, c, d}, "")[min(n, 4)]
			if len(input.Choices) > 0 {
				text = input.Choices[int(choice>>n)%len(input.Choices)]
			}
			asked.SetInputs(topic.Texts{input.Key: text})
		}
		asked.View = View{Model: camera.Models()[choice>>6]}
		answer, err := asked.Solve(ctx, nil)
		if _, blamed := errors.AsType[*topic.InputError](err); blamed || ctx.Err() != nil {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if text := answer.Format(write.JSON); !json.Valid([]byte(text)) {
			t.Fatal(text)
		}
		for _, asked.Topic.Time = range []float64{-1, 0.5} {
			p, err := asked.Picture(t.Context(), nil, answer, fuzzed.Size)
			if err == nil {
				_, err = new(render.Renderer).Draw(ctx, p, fuzzed, nil)
			}
			if _, blamed := errors.AsType[*topic.InputError](err); err != nil && !blamed && ctx.Err() == nil {
				t.Fatal(err)
			}
		}
	})
}
