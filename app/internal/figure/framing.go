package figure

import (
	"cmp"
	"context"
	"image"
	"math"

	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/camera"
)

const (
	usualShape  = 0.625 // the height over the width of a picture that has no shape of its own
	usualMargin = 3     // in points, round fitted content

	// mostRoundDisk is the share of an image's side that names beside a disk may take. A smaller disk would need more
	// rows of them, and so shrink further.
	mostRoundDisk = 0.16
)

// room is the pixels that are kept free on each side of a box.
type room struct{ left, right, top, bottom float64 }

func (r room) atMost(pixels float64) room {
	return room{min(r.left, pixels), min(r.right, pixels), min(r.top, pixels), min(r.bottom, pixels)}
}

// framing is a box that an image is to show whole, with room round it for labels.
type framing struct {
	box
	room   room
	stands bool // on the real axis, so that spare height goes above it
}

// across returns the pixels that the box is wide in an image of a size. A height of 0 is as much as it takes.
func (fr framing) across(size camera.Size) float64 {
	const leastShare = 0.25 // in a tiny image the labels give way

	w, h := float64(size.W), float64(size.H)
	across := max(leastShare*w, w-fr.room.left-fr.room.right)
	if size.H > 0 {
		across = min(across, max(leastShare*h, h-fr.room.top-fr.room.bottom)/fr.shape)
	}
	return across
}

// height returns that of the image which the framing just fills.
func (fr framing) height(width int) int {
	return max(1, int(math.Ceil(fr.across(camera.Size{W: width})*fr.shape+fr.room.top+fr.room.bottom)))
}

// view moves a view to where it shows the framing.
func (fr framing) view(v camera.View, size camera.Size) camera.View {
	across := fr.across(size)
	x := 0.5 + (fr.room.right-fr.room.left)/2/across
	y := fr.shape/2 + (fr.room.top-fr.room.bottom)/2/across
	if fr.stands {
		y = max(y, (float64(size.H)/2-fr.room.bottom)/across)
	}

	v.Center = fr.at(complex(x, y))
	v.Width = fr.width.WithPrec(128).Times(float64(size.W) / across)
	return v
}

// framing works out a view that is framed, for an image whose height may be 0. It reports false for content that
// only its topic can frame.
func (f Figure) framing(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options, size camera.Size) (
	fr framing, ok bool, err error,
) {
	margin, rounds := o.Pixels(pointsOr(f.View.Margin, 0)), 1
	if f.View.Fit {
		margin, rounds = o.Pixels(pointsOr(f.View.Margin, usualMargin)), 3
		fr.box, ok, err = f.contentBox(ctx, cache, answer)
	} else {
		fr.box, err = f.edgesBox(ctx)
		ok = true
	}
	if err != nil || !ok {
		return fr, false, err
	}

	fr.room = room{left: margin, right: margin, top: margin, bottom: margin}
	fr.stands = f.View.Model == camera.HalfPlane && fr.corner.Im.Sign() == 0 && !isFlat(answer)
	if !f.View.Fit && (f.View.Bottom != "" || !fr.stands) {
		return fr, true, nil
	}

	var key float64 // fitted content leaves a column free for it
	if f.View.Fit && f.Layers.Has(render.Function) && f.Layers.Has(render.Key) {
		key = f.Style.KeyRoom(o.Resized(camera.Size{W: size.W, H: cmp.Or(size.H, size.W)}))
		fr.room.right += key
	}

	// Labels keep their size as the box shrinks to make room for them, so they are measured again.
	for range rounds {
		over, err := f.overhang(ctx, cache, answer, o, fr.box, fr.across(size))
		if err != nil {
			return fr, false, err
		}

		if f.isRound(answer) {
			over = over.atMost(mostRoundDisk * float64(min(size.W, cmp.Or(size.H, size.W))))
		}

		before := fr.across(size)
		fr.room.bottom = max(fr.room.bottom, over.bottom+margin)
		if f.View.Fit {
			fr.room.left = max(fr.room.left, over.left+margin)
			fr.room.right = max(fr.room.right, over.right+margin+key)
			fr.room.top = max(fr.room.top, over.top+margin)
		}

		if fr.across(size) > 0.98*before {
			break
		}
	}
	return fr, true, nil
}

// overhang measures how far the labels of a box stand out of it, when it is so many pixels across.
func (f Figure) overhang(
	ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options, b box, across float64,
) (room, error) {
	const (
		padding   = 120 // points round the box, in which labels find room
		reach     = 9   // how far from the box a label of its content may begin
		clearance = 1.5 // between a label and the edge of the image
		dot       = 3   // the radius of a dot on the box's edge
	)

	// The page is held within the limit on an image's sides.
	pad := min(o.Pixels(padding), render.MaxSide/8)
	across = min(across, (render.MaxSide-2*pad-2)/max(1, b.shape))
	page := camera.Size{W: int(across + 2*pad), H: int(across*b.shape + 2*pad)}
	padded := framing{box: b, room: room{left: pad, right: pad, top: pad, bottom: pad}}

	view, err := f.Camera(ctx)
	if err != nil {
		return room{}, err
	}
	f.SetCamera(padded.view(view, page))
	f.Layers = f.Layers.With(render.Function, false).With(render.Labels, false)

	p, err := f.Picture(ctx, cache, answer, page)
	if err != nil {
		return room{}, err
	}
	measures, err := p.Measure(ctx, o.Resized(page))
	if err != nil {
		return room{}, err
	}

	inner := image.Rect(0, 0, page.W, page.H).Inset(int(pad))
	ink := inner
	if len(p.Scene.Dots) > 0 {
		ink = inner.Inset(-int(o.Pixels(dot - clearance)))
	}

	near := inner.Inset(-int(o.Pixels(reach)))
	near.Max.Y = page.H // the names of cusps may stand in several rows
	onlyNumbers := len(p.Scene.Labels)+len(p.Scene.Dots) == 0 && view.Model == camera.HalfPlane
	for _, text := range measures.Texts {
		middle, slack := (text.Min.X+text.Max.X)/2, int(o.Pixels(reach/2))
		if onlyNumbers && (middle < inner.Min.X-slack || middle > inner.Max.X+slack) {
			continue // it names what lies beside the box
		}
		if text.Overlaps(near) || view.Model == camera.Disk && f.View.Edges == (Edges{}) {
			ink = ink.Union(text)
		}
	}

	beyond := func(pixels int) float64 { return float64(pixels) + o.Pixels(clearance) }
	return room{
		left: beyond(inner.Min.X - ink.Min.X), right: beyond(ink.Max.X - inner.Max.X),
		top: beyond(inner.Min.Y - ink.Min.Y), bottom: beyond(ink.Max.Y - inner.Max.Y),
	}, nil
}

// Framed returns the figure with a view that is framed turned into the centre and width that it has in an image.
func (f Figure) Framed(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) (Figure, error) {
	if !f.View.IsFramed() || f.IsSheet() || o.Size.W < 1 || o.Size.H < 1 {
		return f, nil
	}
	if isFlat(answer) && f.View.Model != camera.HalfPlane {
		f.View = View{}
		return f, nil
	}

	view, err := f.Camera(ctx)
	if err != nil {
		return f, err
	}
	fr, ok, err := f.framing(ctx, cache, answer, o, o.Size)
	if err != nil {
		return f, err
	}

	if !ok {
		f.Free()
		return f, nil
	}

	view = fr.view(view, o.Size)
	if err := view.Check(); err != nil {
		return f, err
	}
	f.SetCamera(view)
	return f, nil
}

// snug returns the figure as it is drawn where its own shape decides: a disk that has no view fills its square.
func (f Figure) snug(answer *topic.Answer) Figure {
	moves := answer != nil && (answer.Playback == topic.Passage || answer.Playback == topic.Flight)
	if f.View.IsFree() && f.isRound(answer) && !moves {
		f.View.Fit = true
	}
	return f
}

// DrawnIn returns the figure with the view that it has in an output.
func (f Figure) DrawnIn(o Output, answer *topic.Answer) Figure {
	if o.WidthAlone && !f.IsSheet() {
		return f.snug(answer)
	}
	return f
}

// WithRoom returns the figure with room for the names of its cusps, if the output makes that. Type is larger on paper
// than on the screen.
func (f Figure) WithRoom(ctx context.Context, cache *Cache, answer *topic.Answer, o Output) (Figure, error) {
	settled := f.IsSheet() || f.DrawnIn(o, answer).View.IsFramed() || isFlat(answer)
	if !o.MakesRoom || !o.OnPaper() || o.Moves() || settled || !f.Layers.Has(render.Cusps) {
		return f, nil
	}

	p, err := f.PictureFor(ctx, cache, answer, o.Options)
	if err != nil {
		return f, err
	}

	if view, widened := p.WithRoomForCusps(o.Options); widened {
		f.SetCamera(view)
	}
	return f, nil
}

func (f Figure) isRound(answer *topic.Answer) bool {
	overPlane := f.View.Model == camera.Sphere && f.Layers.Has(render.Plane)
	return f.View.Model != camera.HalfPlane && !isFlat(answer) && !overPlane
}

// heightAt returns the height that follows from the figure at the options' width.
func (f Figure) heightAt(ctx context.Context, cache *Cache, answer *topic.Answer, o render.Options) (int, error) {
	if f.IsSheet() {
		cells, err := f.cells(ctx, cache, answer, o)
		if err != nil {
			return 0, err
		}
		return f.arrange(cells, o, f.columnWidth(o)).Dy(), nil
	}

	if f.View.IsFramed() {
		fr, ok, err := f.framing(ctx, cache, answer, o, camera.Size{W: o.Size.W})
		if err != nil {
			return 0, err
		}
		if ok {
			return fr.height(o.Size.W), nil
		}
	}

	if f.isRound(answer) {
		return o.Size.W, nil
	}
	return usualHeight(o.Size.W), nil
}

func usualHeight(width int) int { return max(1, int(math.Round(usualShape*float64(width)))) }

// Sized gives an output of a width alone the height that follows from the figure.
func (f Figure) Sized(ctx context.Context, cache *Cache, answer *topic.Answer, o Output) (Output, error) {
	const mostRounds = 4

	if !o.WidthAlone {
		return o, nil
	}
	f = f.DrawnIn(o, answer)

	// Off paper type grows with the image, and so does the room that it takes.
	o.Size.H = usualHeight(o.Size.W)
	for range mostRounds {
		before := o.Pixels(1)

		height, err := f.heightAt(ctx, cache, answer, o.Options)
		if err != nil {
			return o, err
		}
		o.Size.H = height

		if err := o.Options.Check(); err != nil {
			return o, &topic.InputError{Key: "size", Err: err}
		}
		if math.Abs(o.Pixels(1)/before-1) < 0.005 {
			break
		}
	}
	return o, nil
}
