package render

import (
	"image"
	"image/color"
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/render/palette"
	"horocycle/render/typeset"
)

// Portrait is what the layer [Function] shows. Drawing is quicker if Formula is
// the same pointer from one picture to the next.
type Portrait struct {
	Formula *modfunc.Expr
	Coding  palette.Coding
}

func (p Picture) hasPortrait() bool { return p.Layers.Has(Function) && p.Portrait.Formula != nil }

// The colour key's sizes, in points.
const (
	keyWidth, keyHeight = 132, 84
	keyLeft, keyBelow   = 34, 20 // room for its labels
	keyPadding          = 10
	keyType             = 10
)

// keyPlate returns the room of the colour key, in the top right corner.
func (s *sheet) keyPlate() rectangle {
	half := complex((keyLeft+keyWidth+keyPadding)*s.point/2, (keyPadding+keyHeight+keyBelow)*s.point/2)
	return rectangle{complex(float64(s.Size.W)-8*s.point-real(half), 8*s.point+imag(half)), half}
}

// colorKey draws the colours against the argument, across, and the modulus, up.
func (s *sheet) colorKey() {
	plate, ink := s.keyPlate(), s.Style.Color(LabelsPart)
	corner := plate.center - plate.half
	s.plate(plate)

	left, top := int(real(corner)+keyLeft*s.point), int(imag(corner)+keyPadding*s.point)
	w, h := int(keyWidth*s.point), int(keyHeight*s.point)
	img := image.NewRGBA(image.Rect(left, top, left+w, top+h))
	for y := range h {
		for x := range w {
			modulus, argument := math.Tan(math.Pi*(0.5-(float64(y)+0.5)/float64(h))), math.Pi*(2*(float64(x)+0.5)/float64(w)-1)
			img.SetRGBA(left+x, top+y, s.Portrait.Coding.Color(complex(modulus, argument)))
		}
	}
	s.canvas.Image(img)
	for k, name := range []string{`-\pi`, `\text{arg }0`, `\pi`} {
		s.write(s.beside(typeset.TeX(name), keyType, complex(float64(left+k*w/2), float64(top+h)), 1i, 5*s.point), ink)
	}
	for _, mark := range []struct {
		name    string
		modulus float64
	}{{`\infty`, math.Inf(1)}, {"3", 3}, {"1", 1}, {"1/3", 1.0 / 3}, {"0", 0}} {
		y := float64(top) + float64(h)*(0.5-math.Atan(math.Log(mark.modulus))/math.Pi)
		s.write(s.beside(typeset.TeX(mark.name), keyType, complex(float64(left), y), -1, 5*s.point), ink)
	}
}

// overPortrait returns a layer's colour where it lies over a portrait, which
// must show through it and has every hue, black and white of its own.
func overPortrait(l Layer, c color.NRGBA) color.NRGBA {
	switch l {
	case Tiles:
		return color.NRGBA{A: 36}
	case Edges:
		return color.NRGBA{96, 96, 96, 220}
	}
	return c
}
