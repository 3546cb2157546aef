package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// PageAspect is the width over the height for which a page's view is meant. A wider picture shows more at the sides.
const PageAspect = 1.45

// LessonSize is the usual size of the pictures in a lesson's PDF.
const LessonSize = "24x13cm"

// ErrLessonFormat says that a lesson was to be exported as something other than a PDF.
var ErrLessonFormat = errors.New("a lesson is exported as a .pdf, or one page of it with --page")

// Export writes a PDF with a page for each of the lesson's.
func (l Lesson) Export(ctx context.Context, o Output) error {
	if o.format() != pdfFormat {
		return ErrLessonFormat
	}

	var cache Cache
	book, count := render.NewBook(l.Title, o.Options), float64(len(l.Pages))
	wide := slices.ContainsFunc(l.Pages, Page.hasColumn)

	for k, page := range l.Pages {
		part := progress.Part(ctx, float64(k)/count, float64(k+1)/count)
		if err := page.addTo(part, book, &cache, o.Options, wide); err != nil {
			return fmt.Errorf("page %d: %w", k+1, err)
		}
	}
	return writeWhole(o.Path, func(w io.Writer) error { return book.Write(cancellable{ctx, w}) })
}

// addTo prints the page. In a wide book it has room for a column, whether it has one or not.
func (p Page) addTo(ctx context.Context, book *render.Book, cache *Cache, o render.Options, wide bool) error {
	quiet := progress.Part(ctx, 0, 0)
	answer, err := p.Figure.Solve(quiet, cache)
	if err != nil {
		return err
	}

	picture, err := p.picture(quiet, cache, answer, o)
	if err != nil {
		return err
	}

	var column *render.Column
	if p.hasColumn() {
		column, err = p.column(quiet, answer)
	} else if wide {
		column = &render.Column{}
	}
	if err != nil {
		return err
	}

	caption := render.Caption{Title: cmp.Or(p.Figure.Title, " "), Text: p.Text, Math: true}
	return book.AddBeside(ctx, picture, caption, column)
}

// picture keeps the top and the bottom of the page's view, as the window does.
func (p Page) picture(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) (
	render.Picture, error,
) {
	f := p.Figure
	widening := float64(o.Size.W) / float64(o.Size.H) / PageAspect

	if widening > 1 && !f.IsSheet() && !f.View.FitsAnyShape(answer) {
		view, err := f.ViewOf(ctx, answer, o.Size)
		if err != nil {
			return render.Picture{}, err
		}

		view.Width = view.Width.Times(widening)
		if view.Check() == nil {
			f.SetCamera(view)
		}
	}
	return f.PictureFor(ctx, cache, answer, o)
}
