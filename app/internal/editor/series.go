package editor

import (
	"context"
	"slices"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// SeriesRequest asks for a file that holds a series or a list of coefficients. It may have any name.
func (e *Editor) SeriesRequest() FileRequest {
	return FileRequest{
		Title:  "Load a series or a list of coefficients",
		Verb:   "Load",
		Folder: e.Folder(),
	}
}

// LoadSeries makes what a file holds the function, in the topic that evaluates it.
func (e *Editor) LoadSeries(path string) {
	read := func(context.Context) (string, error) { return figure.ReadSeries(path) }

	compute(e, &e.document.opener, read, func(series string, err error) {
		if err != nil {
			e.display.Complain("Cannot load the series", err)
			return
		}

		e.rememberFolderOf(path)
		e.TurnTo(Topics()[slices.IndexFunc(Topics(), (*topic.Topic).TakesFormula)])
		e.Edit(func(f *figure.Figure) { f.Layers = f.Layers.With(render.Function, true) })

		e.fillFields(topic.Texts{topic.FunctionKey: series})
		e.ask(question{inputs: e.typedInputs(), gesture: single})
	})
}

// Drop opens a file that was dropped on the window. One that is not named like a figure or a picture holds a series.
func (e *Editor) Drop(path string) {
	if endingOf(path) == DocumentExtension || figure.IsExport(path) && endingOf(path) != ".tex" {
		e.Open(path)
	} else {
		e.LoadSeries(path)
	}
}
