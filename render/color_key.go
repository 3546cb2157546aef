package render

import (
	"fmt"
	"image"
	"math"

	"horocycle/render/internal/cyclic"
	"horocycle/render/palette"
	"horocycle/render/typeset"
)

// The colour key's sizes, in points.
const (
	widestKey  = 132 // of its colours
	keyPadding = 4
	keyGap     = 3 // between the colours and their labels
	keyMargin  = 4 // to the image's edges
	keyType    = 10
)

// keyLayout is where the parts of the colour key lie.
type keyLayout struct {
	plate  rectangle
	colors image.Rectangle
	terse  bool // it is too small for all its labels
}

// layOutKey puts the colour key in the top right corner, in a size that suits the image.
func (s *sheet) layOutKey() keyLayout {
	const (
		share, shape       = 0.14, 0.64 // its width over the image's, and its height over its width
		leastEms, amplyEms = 4.6, 9     // the widths that its fewest labels need, and all of them
	)

	em, padding := s.em(keyType), keyPadding*s.point
	w := max(leastEms*em, min(widestKey*s.point, share*float64(min(s.Size.W, 2*s.Size.H))))
	key := keyLayout{terse: w < amplyEms*em}

	left := 1.6 * em
	if key.terse {
		left = 1.1 * em
	}
	if coding := s.Portrait.Coding; coding.Palette.Stepped() {
		_, ems := topLabel(coding)
		left = max(left, ems*em)
	}

	// The labels at the corners stand out by half their size.
	right, top := float64(s.Size.W)-keyMargin*s.point, keyMargin*s.point
	corner := image.Pt(int(right-padding-0.35*em-w), int(top+padding+0.3*em))
	key.colors = image.Rectangle{corner, corner.Add(image.Pt(max(1, int(w)), max(1, int(shape*w))))}

	low := complex(float64(corner.X)-keyGap*s.point-left-padding, top)
	high := complex(right, float64(key.colors.Max.Y)+keyGap*s.point+1.1*em+padding)
	key.plate = rectangle{(low + high) / 2, (high - low) / 2}
	return key
}

// KeyRoom returns the pixels that a portrait's colour key takes at the right of an image.
func (s Style) KeyRoom(o Options) float64 {
	plate := newSheet(Picture{Style: s}, o).layOutKey().plate
	return float64(o.Size.W) - real(plate.center-plate.half)
}

// colorKey draws the colours against the argument, across, and the modulus, up.
func (s *sheet) colorKey() {
	key := s.layOutKey()
	s.plate(key.plate)

	left, top := float64(key.colors.Min.X), float64(key.colors.Min.Y)
	w, h := float64(key.colors.Dx()), float64(key.colors.Dy())

	coding := s.Portrait.Coding
	axis := modulusAxisOf(coding, key.terse)

	s.canvas.Image(keyColors(coding, axis, key.colors))

	write := func(name string, at, direction complex128) {
		s.write(s.beside(typeset.TeX(name), keyType, at, direction, keyGap*s.point), s.Style.Color(LabelsPart))
	}

	arguments := []string{`-\pi`, `\text{arg }0`, `\pi`}
	if key.terse {
		arguments[1] = `\text{arg}`
	}
	if coding.Palette == palette.Relief && coding.Contours&palette.Phase == 0 {
		arguments = []string{`|f|`}
	}
	for k, name := range arguments {
		write(name, complex(left+w/2*float64(1+k-len(arguments)/2), top+h), 1i)
	}

	for _, tick := range axis.ticks {
		write(tick.name, complex(left, top+h*(0.5-tick.height)), -1)
	}
}

// keyColors returns the colour key's image.
func keyColors(coding palette.Coding, axis modulusAxis, area image.Rectangle) *image.RGBA {
	w, h := float64(area.Dx()), float64(area.Dy())

	img := image.NewRGBA(area)
	for y := range area.Dy() {
		logModulus := axis.logAt(0.5 - (float64(y)+0.5)/h)
		for x := range area.Dx() {
			argument := math.Pi * (2*(float64(x)+0.5)/w - 1)
			img.SetRGBA(area.Min.X+x, area.Min.Y+y, coding.Color(complex(logModulus, argument)))
		}
	}
	return img
}

// modulusAxis is the colour key's upright axis, whose heights run from −½ to ½.
type modulusAxis struct {
	logAt func(height float64) float64
	ticks []modulusTick
}

type modulusTick struct {
	name   string
	height float64
}

func modulusAxisOf(coding palette.Coding, terse bool) modulusAxis {
	if coding.Palette.Cyclic() {
		return steppedAxis(coding)
	}

	axis := modulusAxis{logAt: func(height float64) float64 { return math.Tan(math.Pi * height) }}
	moduli := []float64{math.Inf(1), 3, 1, 1.0 / 3, 0}
	for k, name := range []string{`\infty`, "3", "1", "1/3", "0"} {
		if !terse || k%2 == 0 {
			axis.ticks = append(axis.ticks, modulusTick{name, math.Atan(math.Log(moduli[k])) / math.Pi})
		}
	}
	return axis
}

// steppedAxis shows the step from 1 to the ratio, between parts of its neighbours.
func steppedAxis(coding palette.Coding) modulusAxis {
	if !coding.Palette.Stepped() {
		coding.Ratio = 2 // of the contours
	}
	step := math.Log(coding.Ratio)
	name, _ := topLabel(coding)

	if coding.Palette == palette.Relief { // one round of its colours
		return modulusAxis{
			logAt: func(height float64) float64 { return (height + 0.5) * cyclic.ReliefSteps * step },
			ticks: []modulusTick{{name, 0.5}, {"1", -0.5}},
		}
	}

	axis := modulusAxis{logAt: func(height float64) float64 { return (2*height + 0.5) * step }}
	if coding.Palette.Stepped() || coding.Contours&palette.Modulus != 0 {
		axis.ticks = []modulusTick{{name, 0.25}, {"1", -0.25}}
	}
	return axis
}

// The widths of the parts of a number, in ems.
const digitEms, raisedDigitEms, timesEms = 0.53, 0.47, 0.8

// topLabel returns in TeX the greatest modulus that a stepped key names, and about how wide that is.
func topLabel(coding palette.Coding) (tex string, ems float64) {
	decades := math.Log10(coding.Ratio)
	if coding.Palette != palette.Relief {
		return powerOfTen(decades)
	}
	if coding.Ratio >= 10 {
		return powerOfTen(cyclic.ReliefSteps * decades)
	}

	tex, ems = powerOfTen(decades)
	return fmt.Sprintf("%s^{%d}", tex, cyclic.ReliefSteps), ems + 2*raisedDigitEms
}

// powerOfTen returns 10^decades in TeX, to three digits or as many as tell it from 1, and about how wide that is.
func powerOfTen(decades float64) (tex string, ems float64) {
	if number := math.Pow(10, decades); number < 999.5 {
		digits := 3
		if number < 1.1 {
			digits = 2 - int(math.Floor(math.Log10(max(number-1, 1e-9))))
		}
		tex = fmt.Sprintf("%.*g", digits, number)
		return tex, digitEms * float64(len(tex))
	}

	whole := math.Floor(decades + math.Log10(10/9.995)) // of the number once it is rounded
	exponent, digits := fmt.Sprint(whole), fmt.Sprintf("%.3g", max(1, math.Pow(10, decades-whole)))
	tex, ems = "10^{"+exponent+"}", 2*digitEms+raisedDigitEms*float64(len(exponent))
	if digits != "1" {
		tex, ems = digits+`\cdot `+tex, ems+timesEms+digitEms*float64(len(digits))
	}
	return tex, ems
}
