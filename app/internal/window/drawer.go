//go:build !nogui

package window

import (
	"context"
	"image"
	"time"

	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

const (
	drawPatience = 300 * time.Millisecond
	quickFrame   = 50 * time.Millisecond // a portrait that takes longer gets a coarse preview
	restDelay    = 120 * time.Millisecond
	coarseSide   = 4
)

// frame is a finished picture.
type frame struct {
	img     *image.RGBA
	view    camera.View
	handles []handle
	err     error // why a part of it, or all, is missing
}

// handle is a dot that can be dragged to change an input.
type handle struct {
	key string
	at  complex128
}

// drawer makes frames on its worker's goroutine.
type drawer struct {
	worker
	renderer render.Renderer
	spare    chan *image.RGBA
	quick    *modfunc.Expr // the last formula, if it drew within a quickFrame
	deliver  func(frame)
}

// draw asks for a frame. A portrait is refined until stale ends.
func (d *drawer) draw(stale context.Context, f figure.Figure, answer *topic.Answer, o render.Options) {
	d.submit(func(ctx context.Context) {
		if err := guarded(func() error { return d.passes(ctx, stale, f, answer, o) }); err != nil && ctx.Err() == nil && stale.Err() == nil {
			d.deliver(frame{err: err})
		}
	})
}

func (d *drawer) passes(ctx, stale context.Context, f figure.Figure, answer *topic.Answer, o render.Options) error {
	p, fault := f.Picture(answer)
	if fault != nil { // a formula that does not suit the group leaves the other layers
		f.Layers = f.Layers.With(render.Function, false)
		var err error
		if p, err = f.Picture(answer); err != nil {
			return err
		}
	}
	result := frame{view: p.View, err: fault}
	if p.Scene != nil {
		shown := p.Scene(p.View.Prec())
		p.Scene = func(uint) scene.Scene { return shown }
		for _, dot := range shown.Dots {
			if dot.Handle != "" {
				at, _ := p.View.PixelOf(o.Size, dot.Place)
				result.handles = append(result.handles, handle{dot.Handle, at})
			}
		}
	}
	pass := func(ctx context.Context, coarse, samples int) (err error) {
		select {
		case result.img = <-d.spare:
		default:
			result.img = nil
		}
		o.Coarse, o.Samples = coarse, samples
		start := time.Now()
		if result.img, err = d.renderer.Draw(ctx, p, o, result.img); err != nil {
			return err
		}
		if coarse == 1 && samples == 1 {
			if d.quick = nil; time.Since(start) < quickFrame {
				d.quick = p.Portrait.Formula
			}
		}
		d.deliver(result)
		return nil
	}
	if p.Portrait.Formula == nil {
		return pass(ctx, 1, 1)
	}
	if p.Portrait.Formula != d.quick {
		if err := pass(ctx, coarseSide, 1); err != nil {
			return err
		}
		ctx = stale
	}
	if err := pass(ctx, 1, 1); err != nil {
		return err
	}
	select {
	case <-stale.Done():
		return nil
	case <-time.After(restDelay):
		return pass(stale, 1, figure.SmoothSamples)
	}
}
