package figure

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"horocycle/algorithms/progress"
	"horocycle/app/internal/movie"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

// The limits and the usual rate of an animation.
const (
	maxFrames  = 100_000
	maxRate    = 60
	maxGIFRate = 50 // a GIF counts in hundredths of a second, and viewers slow down anything under two
	UsualRate  = 25
)

// Pace returns the steps a second at which so many steps are played. A long
// answer plays faster, unless the camera flies with it.
func Pace(answer *topic.Answer, steps float64) float64 {
	const usual, longestSeconds, fastestFlight = 1.1, 12, 3
	if answer.Playback == topic.Flight {
		return max(usual/2, min(fastestFlight, steps/longestSeconds/2))
	}
	return max(usual, steps/longestSeconds)
}

// ErrStill says that there is nothing to animate.
var ErrStill = errors.New("nothing moves in this figure; an animation needs a topic whose answer has steps, " +
	"or a formula in t for eval")

// reel draws the frames of an animation.
type reel struct {
	Figure
	cache    *Cache
	answer   *topic.Answer
	output   Output
	renderer render.Renderer
	img      *image.RGBA
	drawing  time.Duration
}

// animate writes an animation, and returns the time spent in drawing.
func (f Figure) animate(ctx context.Context, cache *Cache, answer *topic.Answer, o Output) (time.Duration, error) {
	if answer == nil || answer.Steps == 0 {
		return 0, ErrStill
	}

	o.Film = true
	o.Rate = cmp.Or(o.Rate, UsualRate)
	if o.Frames == 0 {
		steps := float64(answer.Steps)
		o.Frames = min(maxFrames, 1+int(math.Ceil(float64(o.Rate)*steps/Pace(answer, steps))))
	}

	f, err := f.Framed(ctx, cache, answer, o.Options) // once, so that the frame holds still
	if err != nil {
		return 0, err
	}
	f.Captioned = true // a film has no answer beside it
	f.Style.Transparent = f.Style.Transparent && o.format() == pngFormat

	r := &reel{Figure: f, cache: cache, answer: answer, output: o}
	switch o.format() {
	case gifFormat:
		err = writeWhole(o.Path, func(w io.Writer) error { return r.gif(ctx, w) })
	case mp4Format:
		err = writeWhole(o.Path, func(w io.Writer) error { return r.mp4(ctx, w) })
	default:
		err = r.numbered(ctx)
	}
	return r.drawing, err
}

// each draws frames evenly from the start to the end, and uses each in turn.
func (r *reel) each(ctx context.Context, frames int, use func(k int) error) error {
	for k := range frames {
		if err := r.draw(ctx, k, frames); err != nil {
			return err
		}
		if err := use(k); err != nil {
			return err
		}
	}
	return nil
}

// draw draws one of so many frames over the last.
func (r *reel) draw(ctx context.Context, k, frames int) error {
	start := time.Now()
	r.Topic.Time = float64(r.answer.Steps*k) / float64(max(1, frames-1))

	p, err := r.PictureFor(ctx, r.cache, r.answer, r.output.Options)
	if err != nil {
		return err
	}

	part := progress.Part(ctx, float64(k)/float64(frames), float64(k+1)/float64(frames))
	r.img, err = r.renderer.Draw(part, p, r.output.Options, r.img)
	r.drawing += time.Since(start)
	return err
}

// numbered writes a PNG file for each frame, or none: a part of one film over an older one would pass for a whole.
func (r *reel) numbered(ctx context.Context) error {
	o := r.output
	encode := func(w io.Writer) error { return writePNG(ctx, w, r.img, o.DPI, r.Marshal()) }

	var files batch
	defer files.discard()

	err := r.each(ctx, o.Frames, func(k int) error { return files.add(o.FramePath(k), encode) })
	if err != nil {
		return err
	}
	return files.commit()
}

func (r *reel) mp4(ctx context.Context, w io.Writer) error {
	o := r.output
	return movie.MP4(ctx, w, image.Pt(o.Size.W, o.Size.H), o.Rate, func(add func(*image.RGBA) error) error {
		return r.each(ctx, o.Frames, func(int) error { return add(r.img) })
	})
}

// gif takes its palette from a survey of a few frames.
func (r *reel) gif(ctx context.Context, w io.Writer) error {
	const surveyed, restHundredths = 6, 120

	o := r.output
	var census movie.Census
	err := r.each(progress.Part(ctx, 0, 0.1), min(surveyed, o.Frames), func(int) error {
		census.Add(r.img)
		return nil
	})
	if err != nil {
		return err
	}

	g := movie.NewGIF(w, r.img.Rect.Size(), census.Palette(r.Layers.Has(render.Function)))
	err = r.each(progress.Part(ctx, 0.1, 1), o.Frames, func(k int) error {
		if k == o.Frames-1 && r.answer.Playback != topic.Loop {
			return g.Add(r.img, restHundredths)
		}
		return g.Add(r.img, 100*(k+1)/o.Rate-100*k/o.Rate)
	})
	if err != nil {
		return err
	}
	return g.Close()
}

var frameNumber = regexp.MustCompile(`%(0\d)?d`)

// FramePath returns the file of a numbered frame, counted from 0 and named from 1.
func (o Output) FramePath(k int) string {
	folder, name := filepath.Split(o.Path)
	if !frameNumber.MatchString(name) {
		extension, digits := filepath.Ext(name), max(4, len(strconv.Itoa(o.Frames)))
		return fmt.Sprintf("%s%s-%0*d%s", folder, strings.TrimSuffix(name, extension), digits, k+1, extension)
	}
	return folder + frameNumber.ReplaceAllStringFunc(name, func(verb string) string { return fmt.Sprintf(verb, k+1) })
}
