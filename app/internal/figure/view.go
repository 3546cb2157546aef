package figure

import (
	"context"
	"fmt"
	"math"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Camera works out the view, its centre at the precision that its width needs.
func (f Figure) Camera(ctx context.Context) (camera.View, error) {
	const hugeExponent = 4000 // of a centre that the view's check refuses, so that no more precision is spent on it

	v := camera.Home(f.View.Model)
	g, err := f.HeckeGroup()
	if err != nil {
		return v, err
	}
	v.Field, v.Turn, v.Tilt = g.Field, f.View.Turn, f.View.Tilt

	if f.View.Margin != "" {
		if err := checkLength(f.View.Margin); err != nil {
			return v, fmt.Errorf("the view's margin: %w", err)
		}
	}

	if f.View.Edges != (Edges{}) {
		b, err := f.edgesBox(ctx)
		if err != nil {
			return v, err
		}
		v.Center = b.at(complex(0.5, b.shape/2))
		v.Width = b.width.WithPrec(128)
	}

	if f.View.Width != "" {
		width, err := readWidth(ctx, g, f.View.Width)
		if err != nil {
			return v, err
		}
		v.Width = width
	}

	// The first pass finds the centre's size, which adds to the precision needed.
	for prec := uint(0); f.View.Center != "" && prec < v.Prec() && v.Center.Exponent() < hugeExponent; {
		prec = v.Prec()
		v.Center, err = read.Approximate(ctx, g, f.View.Center, prec)
		if err != nil {
			return v, fmt.Errorf("the view's center: %w", err)
		}
	}
	return v, v.Check()
}

// readWidth checks a view's width by itself, since it sets the centre's precision.
func readWidth(ctx context.Context, g hecke.Group, text string) (precise.Real, error) {
	width, err := read.Approximate(ctx, g, text, 128)
	if err != nil {
		return precise.Real{}, fmt.Errorf("the view's width: %w", err)
	}
	if width.Im.Sign() != 0 {
		return precise.Real{}, fmt.Errorf("the view's width %.40q is not a real number", text)
	}
	return width.Re, camera.View{Width: width.Re}.Check()
}

// SetCamera stores a view.
func (f *Figure) SetCamera(v camera.View) {
	f.View = View{
		Model:  v.Model,
		Center: write.Decimal(v.Center, v.Digits()),
		Width:  write.Significant(v.Width, 7),
		Turn:   math.Round(100*v.Turn) / 100,
		Tilt:   math.Round(100*v.Tilt) / 100,
	}
}

// Frame widens or moves a half-plane view until the points of an answer are in
// sight, in an image of the given size. Points too far off are left out.
// An answer with a course is left to frame that, and a portrait's structure comes before the points.
func (f *Figure) Frame(ctx context.Context, answer *topic.Answer, size camera.Size) {
	const farthest = 12

	if answer != nil && answer.Course != nil && answer.Camera == nil {
		f.Free()
		return
	}

	view, err := f.Camera(ctx)
	if err != nil || answer == nil || answer.Camera != nil || view.Model != camera.HalfPlane {
		return
	}
	if f.FrameStructure(answer, size) {
		return
	}

	left, right, top := -1.0, 1.0, 1.2
	allSeen := true
	for _, point := range answer.Focus {
		z := point.Float()
		if !(math.Abs(real(z)) < farthest && imag(z) < farthest) {
			continue
		}

		left = min(left, real(z))
		right = max(right, real(z))
		top = max(top, imag(z))

		at, _ := view.PixelOf(size, scene.At(point))
		allSeen = allSeen && real(at) > 0 && real(at) < float64(size.W) && imag(at) > 0 && imag(at) < float64(size.H)
	}
	if allSeen {
		return
	}

	aspect := float64(size.W) / float64(size.H)
	width := math.Ceil(10*max(3, 1.2*(right-left), 1.25*top*aspect)) / 10
	center := complex(math.Round(5*(left+right))/10, math.Round(42*width/aspect)/100)
	f.SetCamera(camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(width, 64)})
}

// FrameStructure takes the view of the half-plane that the structure of an answer's portrait fills, if it has one.
func (f *Figure) FrameStructure(answer *topic.Answer, size camera.Size) bool {
	const below = 0.08 // of the image, for the axis's numbers

	if answer.Structure == nil || !f.Layers.Has(render.Function) || answer.Structure() == 0 {
		return false
	}

	height := answer.Structure() / (1 - below)
	width := math.Ceil(1000*height*float64(size.W)/float64(size.H)) / 1000
	center := complex(0, math.Round(1000*height*(0.5-below))/1000)
	f.SetCamera(camera.View{Center: precise.FromComplex(center, 64), Width: precise.FromFloat(width, 64)})
	return true
}

// IsFree reports whether the view is left to the topic.
func (v View) IsFree() bool { return v.Center == "" && v.Width == "" && !v.IsFramed() }

// FitsAnyShape reports whether the view is worked out for each image, by its edges, its content or an answer.
func (v View) FitsAnyShape(answer *topic.Answer) bool {
	frames := answer != nil && (answer.Camera != nil || answer.Course != nil || answer.Playback == topic.Passage)
	return v.IsFramed() || v.IsFree() && frames
}

// Free leaves the view to the topic, in the same model.
func (f *Figure) Free() { f.View = View{Model: f.View.Model, Turn: f.View.Turn, Tilt: f.View.Tilt} }

// ViewOf returns the view in which an answer, which may be nil, is seen at the figure's time.
func (f Figure) ViewOf(ctx context.Context, answer *topic.Answer, size camera.Size) (camera.View, error) {
	if isFlat(answer) && f.View.Model != camera.HalfPlane {
		f.View = View{}
	}

	f, err := f.Framed(ctx, nil, answer, render.Options{Size: size})
	if err != nil {
		return camera.View{}, err
	}

	v, err := f.Camera(ctx)
	if err != nil || answer == nil {
		return v, err
	}

	now := f.Topic.Clock(answer)
	if f.View.IsFree() && answer.Camera != nil {
		framed := answer.Camera(topic.Moment{Time: now, View: v, Size: size})
		framed.Field = v.Field
		if framed.Check() == nil {
			v = framed.In(v.Model, size)
			v.Turn, v.Tilt = f.View.Turn, f.View.Tilt
		}
	}

	if f.View.IsFree() && answer.Course != nil && answer.Camera == nil && size.W > 0 && size.H > 0 {
		framed := camera.Fit(v.Model, size)
		if v.Model == camera.HalfPlane {
			framed = courseView(answer.CourseShapes(), answer.Focus, nearDomain, size)
		}
		v.Center, v.Width = framed.Center, framed.Width
	}

	if answer.Playback == topic.Passage && (v.Model == camera.Disk || v.Model == camera.QDisk) {
		share := now / float64(answer.Steps)
		if f.View.IsFree() {
			v, _ = camera.Passage(camera.Fit(camera.HalfPlane, size), camera.Fit(v.Model, size), share)
		}
		v.Lag = 1 - share
	}
	return v, nil
}
