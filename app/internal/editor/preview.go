package editor

import (
	"context"
	"image"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

// Preview draws small pictures of what would be exported. The newest request wins.
type Preview struct {
	editor *Editor
	show   func(img image.Image, notes []string)
	worker worker
}

// NewPreview returns a preview that passes each of its pictures to show, with notes on what that has no room for.
func (e *Editor) NewPreview(show func(img image.Image, notes []string)) *Preview {
	return &Preview{editor: e, show: show}
}

// Draw asks for a picture of a variant of the figure, shrunk to within a size. It first tells the output's size in
// pixels, which may follow from the figure, or why it has none.
func (p *Preview) Draw(f figure.Figure, output figure.Output, within camera.Size, tell func(camera.Size, error)) {
	e := p.editor
	solve := e.answerTo(f)

	p.worker.submit(e.ctx, func(ctx context.Context) {
		sized := output
		answer, err := guardedValue(func() (*topic.Answer, error) { return solve(ctx) })
		if err == nil {
			sized, err = guardedValue(func() (figure.Output, error) { return f.Sized(ctx, &e.cache, answer, output) })
		}
		if ctx.Err() != nil {
			return
		}

		e.post(func() { tell(sized.Size, err) })
		if err != nil {
			return
		}

		if img, notes, err := drawPreview(ctx, &e.cache, f, answer, sized, within); err == nil {
			e.post(func() { p.show(img, notes) })
		}
	})
}

func drawPreview(
	ctx context.Context, cache *figure.Cache, f figure.Figure, answer *topic.Answer,
	output figure.Output, within camera.Size,
) (img image.Image, notes []string, err error) {
	roomy, err := guardedValue(func() (figure.Figure, error) { return f.WithRoom(ctx, cache, answer, output) })
	if err != nil {
		return nil, nil, err
	}

	output.LeftOut = new(render.Omissions)
	img, err = drawOnce(ctx, cache, roomy.DrawnIn(output, answer), answer, output.Shrunk(within))
	return img, output.LeftOut.Notes(), err
}

// Stop cancels what is being drawn.
func (p *Preview) Stop() { p.worker.stop() }

// DrawGallery draws the figures of the gallery in turn, and passes each to show with its index, until it is stopped.
func (e *Editor) DrawGallery(options render.Options, show func(index int, img image.Image)) (stop func()) {
	ctx, cancel := context.WithCancel(e.ctx)

	go func() {
		var cache figure.Cache // so that the open figure's work stays in the editor's

		for index, entry := range figure.Gallery() {
			if ctx.Err() != nil {
				return
			}

			entry.Figure.Guidance = figure.Unguided // they would fill so small a picture

			answer, _ := entry.Figure.Solve(ctx, &cache) // the tests solve them all
			img, err := drawThumbnail(ctx, &cache, entry.Figure, answer, options)
			if err == nil {
				e.post(func() { show(index, img) })
			}
		}
	}()

	return cancel
}

// drawThumbnail draws a sheet as the miniature of its export, since type of the usual size would crowd out its panels.
func drawThumbnail(
	ctx context.Context, cache *figure.Cache, f figure.Figure, answer *topic.Answer, options render.Options,
) (*image.RGBA, error) {
	if !f.IsSheet() {
		return drawOnce(ctx, cache, f, answer, options)
	}

	size := f.SizeFor("")
	output := outputOfSize("", size)
	output.WidthAlone = figure.IsWidthAlone(size)

	sized, err := guardedValue(func() (figure.Output, error) { return f.Sized(ctx, cache, answer, output) })
	if err != nil {
		return nil, err
	}
	return drawOnce(ctx, cache, f, answer, sized.Shrunk(options.Size))
}

// drawOnce draws a figure with its answer, on a renderer of its own.
func drawOnce(
	ctx context.Context, cache *figure.Cache, f figure.Figure, answer *topic.Answer, options render.Options,
) (*image.RGBA, error) {
	return guardedValue(func() (*image.RGBA, error) {
		picture, err := f.PictureFor(ctx, cache, answer, options)
		if err != nil {
			return nil, err
		}
		return new(render.Renderer).Draw(ctx, picture, options, nil)
	})
}
