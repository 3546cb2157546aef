package editor

import (
	"context"
	"sync/atomic"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/figure"
)

// Export is something that can be written to a file, as it was when the export was asked for.
type Export struct {
	Name string // such as "picture"

	namesake string // the file of the figure or the lesson, if the export is named after it
	write    func(ctx context.Context, path string) error
	describe func(path string) string // what was written; nil if the path says it all
}

// exportSource is what was exported. Its next export is offered the same name.
type exportSource struct{ name, namesake string }

func (x Export) source() exportSource { return exportSource{name: x.Name, namesake: x.namesake} }

// PictureExport returns the export of a variant of the figure.
func (e *Editor) PictureExport(f figure.Figure, output figure.Output) Export {
	solve := e.answerTo(f)
	var written atomic.Pointer[figure.Output]

	return Export{
		Name:     "picture",
		namesake: e.Path(FigureKind),
		write: func(ctx context.Context, path string) error {
			answer, err := solve(ctx)
			if err != nil {
				return err
			}

			sized, err := f.Sized(ctx, &e.cache, answer, output)
			if err != nil {
				return err
			}

			sized.Path = path
			written.Store(&sized)
			_, err = f.Export(ctx, &e.cache, answer, sized)
			return err
		},
		describe: func(string) string { return written.Load().String() },
	}
}

// ChartExport returns the export of one of the answer's charts, and whether there is that chart.
func (e *Editor) ChartExport(index int) (Export, bool) {
	f := e.figure
	answer := e.answer

	write := func(ctx context.Context, path string) error {
		return f.ExportChart(ctx, answer, index, outputOfSize(path, figure.UsualSize(path)))
	}
	return Export{Name: "chart", write: write}, answer != nil && len(answer.Charts) > 0
}

// TableExport returns the export of the table that is open, or else the first, and whether there is one.
func (e *Editor) TableExport() (Export, bool) {
	tables := e.tablesOpenFirst()

	write := func(ctx context.Context, path string) error { return figure.ExportTable(ctx, tables[0], path) }
	return Export{Name: "table", write: write}, len(tables) > 0
}

// LessonExport returns the export of the lesson, and whether one is open.
func (e *Editor) LessonExport() (Export, bool) {
	lesson := e.Lesson()

	write := func(ctx context.Context, path string) error {
		return lesson.Export(ctx, outputOfSize(path, figure.LessonSize))
	}
	return Export{Name: "lesson", namesake: e.Path(LessonKind), write: write}, e.LessonOpen()
}

func outputOfSize(path, size string) figure.Output {
	options, _ := figure.ParseSize(size, 0) // the sizes are our own
	return figure.Output{Options: options, Path: path}
}

// StartExport writes a file, and tells of each further hundredth done. Unless it is cancelled it calls finished, and
// then tells the user how it went.
func (e *Editor) StartExport(x Export, path string, progressed func(done float64), finished func()) (cancel func()) {
	ctx, cancel := context.WithCancel(e.ctx)

	var lastPercent atomic.Int32
	watched := progress.Watch(ctx, func(done float64) {
		if percent := int32(100 * done); lastPercent.Swap(percent) != percent {
			e.post(func() { progressed(done) })
		}
	})

	go func() {
		err := guarded(func() error { return x.write(watched, path) })

		e.post(func() {
			defer cancel()
			if ctx.Err() == nil {
				finished()
				e.reportExport(x, path, err)
			}
		})
	}()

	return cancel
}

func (e *Editor) reportExport(x Export, path string, err error) {
	if err != nil {
		e.display.Complain("The "+x.Name+" was not exported", err)
		return
	}

	e.rememberFolderOf(path)
	e.exported = figure.With(e.exported, x.source(), path)

	if x.describe != nil {
		path = x.describe(path)
	}
	e.SetStatus("Exported " + path)
}
