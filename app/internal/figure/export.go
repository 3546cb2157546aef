package figure

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"horocycle/app/internal/topic"
	"horocycle/render"
)

// SmoothSamples is the N of the N×N samples that a portrait gets in an export,
// or in a view at rest.
const SmoothSamples = 3

// CheckExport reports a file name whose format cannot be written.
func CheckExport(path string) error {
	if format := strings.ToLower(filepath.Ext(path)); format != ".png" && format != ".svg" {
		return fmt.Errorf("cannot tell a format from the name %q; end it in .png or .svg", path)
	}
	return nil
}

// cancellable stops an encoder when its context ends.
type cancellable struct {
	ctx context.Context
	io.Writer
}

func (c cancellable) Write(data []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.Writer.Write(data)
}

// Export draws the figure with its answer into a PNG or SVG file, which also
// holds the figure. It returns the time spent in drawing.
func (f Figure) Export(ctx context.Context, answer *topic.Answer, path string, o render.Options) (drawing time.Duration, err error) {
	picture, err := f.Picture(answer)
	if err == nil {
		err = CheckExport(path)
	}
	if err != nil {
		return 0, err
	}
	if o.Samples == 0 && f.Layers.Has(render.Function) {
		o.Samples = SmoothSamples
	}
	var r render.Renderer
	err = writeWhole(path, func(w io.Writer) error {
		start, w := time.Now(), cancellable{ctx, w}
		if strings.EqualFold(filepath.Ext(path), ".svg") {
			defer func() { drawing = time.Since(start) }()
			return r.SVG(ctx, w, picture, o, string(f.Marshal()))
		}
		img, err := r.Draw(ctx, picture, o, nil)
		if drawing = time.Since(start); err != nil {
			return err
		}
		return writePNG(w, img, f.Marshal())
	})
	return drawing, err
}
