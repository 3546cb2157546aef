package forms

import (
	"context"
	"math/big"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// sequenceDiagram draws the two angles' sequences as rows of cells, one above the other, and the period beneath.
type sequenceDiagram struct {
	anglesWorking
	places []int // in the long sequence, of each column of cells
}

// leftOut is the place of a cell that stands for many.
const leftOut = -1

// The heights of the rows, in half the distance between two of them.
const (
	shortRow  = 2
	longRow   = 0
	periodRow = -2
)

func newSequenceDiagram(w anglesWorking) sequenceDiagram {
	middle := (w.From + w.To) / 2

	d := sequenceDiagram{anglesWorking: w}
	d.addPlaces(0, w.From, 16)
	d.addPlaces(w.From, middle, 8)
	d.addPlaces(middle, w.To, 8)
	d.addPlaces(w.To, len(w.Long), 8)
	return d
}

// addPlaces adds the columns for a stretch of the long sequence, without its middle if there are too many.
func (d *sequenceDiagram) addPlaces(from, to, most int) {
	for place := from; place < to; place++ {
		if to-from > most && place == from+most/2 {
			d.places = append(d.places, leftOut)
			place = to - most/2 + 1
		}
		d.places = append(d.places, place)
	}
}

// unit is the length, in cells, that leaves room for a line of text however many cells there are.
func (d sequenceDiagram) unit() float64 { return max(1.1, float64(len(d.places))/17) }

func (d sequenceDiagram) at(column int, row float64) complex128 {
	return complex(float64(column)-float64(len(d.places)-1)/2, row*d.unit())
}

func (d sequenceDiagram) playIn(answer *topic.Answer) {
	corner := complex(max(8, float64(len(d.places))/2+0.3), 4.3*d.unit())
	lower := complex(0, 0.7*d.unit())

	answer.Stage = topic.FlatPlane
	answer.Playback = topic.Once
	answer.Camera = func(now topic.Moment) camera.View { return camera.Around(-corner-lower, corner-lower, now.Size) }
	answer.Scene = func(_ context.Context, now topic.Moment) scene.Scene {
		done, part := now.Progress(answer.Steps)
		if part > 0 {
			done++
		}
		return d.after(done, termSize(now))
	}
}

// termSize returns the size of type, in points, at which two digits fit a cell.
func termSize(now topic.Moment) float64 {
	const usual = 17

	cell := sketch.InPoints(float64(now.Size.W)/now.View.Width.Float(), now.Size)
	return max(1, min(usual, 0.62*cell))
}

// after draws what some steps have found.
func (d sequenceDiagram) after(steps int, size float64) scene.Scene {
	s := scene.Scene{Dots: []scene.Dot{{Role: scene.Accent, Watch: scene.Standing, Marker: `\text{the sequences}`}}}
	write := func(row float64, text string) {
		at := scene.Place{Z: complex(0, row*d.unit())}
		line := scene.Label{Place: at, Text: text, Role: scene.Text, Size: min(17, 1.25*size), Fixed: true}
		s.Labels = append(s.Labels, line)
	}

	write(shortRow+1, `\text{the angle from }P_0\text{ to }P_1=M^4P_0`)
	write(longRow+1, `\text{the angle from }P_0\text{ to }P_2=M^6P_0`)

	if steps > halfStep {
		write(periodRow+1, `\text{the period}`)
	}
	if steps > firstRotationStep {
		write(periodRow-1.9, d.reducedText(steps-firstRotationStep))
	}

	place := 0 // the last that is not left out
	for column, own := range d.places {
		place = max(place, own)
		differs := d.From <= place && place < d.To
		isPeriod := differs && 2*place < d.From+d.To

		if !differs {
			drawCell(&s, d.at(column, shortRow), d.termText(own, steps > shortStep), size, false)
		}
		isMarked := differs && steps > differenceStep
		drawCell(&s, d.at(column, longRow), d.termText(own, steps > longStep), size, isMarked)

		if isPeriod && steps > halfStep { // in the middle of its row
			drawCell(&s, d.at(column, periodRow)-d.periodMiddle(), d.termText(own, true), size, true)
		}
	}
	return s
}

// periodMiddle returns the middle of the cells of the difference's first half.
func (d sequenceDiagram) periodMiddle() complex128 {
	var sum complex128
	for column, place := range d.places {
		if place == d.From {
			sum += d.at(column, 0)
		}
		if place == (d.From+d.To)/2-1 {
			sum += d.at(column, 0)
		}
	}
	return sum / 2
}

// reducedText writes the last few of the first n reduced matrices.
func (d sequenceDiagram) reducedText(n int) string {
	const smallBits = 10

	room := 2
	if _, matrix := d.rotation(0); matrix.BitLen() <= smallBits {
		room = 4
	}

	text := `\text{reduced:}`
	if n > room {
		text += `\ \cdots`
	}
	for k := max(0, n-room); k < n; k++ {
		_, matrix := d.rotation(k)
		text += `\ \ ` + show.TeX(show.Matrix(matrix))
	}
	return text
}

// termText returns the text of the cell at a place. A star stands for a term that is too long for its cell.
func (d sequenceDiagram) termText(place int, isKnown bool) string {
	switch {
	case !isKnown:
		return ""
	case place == leftOut:
		return `\cdots`
	case d.Long[place].Cmp(big.NewInt(100)) >= 0:
		return "*"
	}
	return d.Long[place].String()
}

func cellOutline(at complex128) []plane.Arc {
	const half = 0.44
	return plane.Outline(at+half*(-1-1i), at+half*(1-1i), at+half*(1+1i), at+half*(-1+1i))
}

func drawCell(s *scene.Scene, at complex128, text string, size float64, isMarked bool) {
	cell := scene.Shape{Arcs: cellOutline(at), Role: scene.Guide, Width: 0.8}
	if isMarked {
		cell.Role, cell.Fill, cell.Width = scene.Accent, 0.15, 1.4
	}
	s.Shapes = append(s.Shapes, cell)

	if text == "" {
		return
	}

	term := scene.Label{Place: scene.Place{Z: at}, Text: text, Role: scene.Text, Size: size, Fixed: true}
	s.Labels = append(s.Labels, term)
}

// light shows the cell of a row of the table, unless it is left out.
func (d sequenceDiagram) light(_ context.Context, row int, _ topic.Moment) scene.Scene {
	for column, place := range d.places {
		if place == row {
			return scene.Scene{Shapes: []scene.Shape{sketch.LitRegion(nil, cellOutline(d.at(column, longRow)))}}
		}
	}
	return scene.Scene{}
}
