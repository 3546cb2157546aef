package figure

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/render/camera"
)

// Edges are the sides of a view as they are typed. The bottom may be left empty.
type Edges struct{ Left, Right, Top, Bottom string }

// IsFramed reports whether the view is given by its edges or by the content, and so is seen whole in any image.
func (v View) IsFramed() bool { return v.Fit || v.Edges != Edges{} }

// EdgesOf returns those of a view in an image, to about a pixel. The bottom is left out if the real axis is near it.
func EdgesOf(v camera.View, size camera.Size) Edges {
	const spareDigits, nearBottom = 2, 0.25

	text := func(x precise.Real) string {
		return write.Decimal(precise.Complex{Re: x}, max(0, v.Digits()-spareDigits))
	}
	halfWidth := v.Width.WithPrec(v.Prec()).Over(2)
	halfHeight := halfWidth.Times(float64(size.H) / float64(size.W))
	bottom := v.Center.Im.Sub(halfHeight)

	edges := Edges{
		Left:  text(v.Center.Re.Sub(halfWidth)),
		Right: text(v.Center.Re.Add(halfWidth)),
		Top:   text(v.Center.Im.Add(halfHeight)),
	}

	depth := -bottom.Quo(halfHeight).Float() / 2
	if v.Model != camera.HalfPlane || depth < 0 || depth > nearBottom {
		edges.Bottom = text(bottom)
	}
	return edges
}

// framings are the ways to give a view, each with its keys.
var framings = [][]string{
	{"view.center", "view.width"},
	{"view.left", "view.right", "view.top", "view.bottom"},
	{"view.fit"},
}

// framingOf returns the index of the framing that a setting chooses, or -1.
func framingOf(name, text string) int {
	fits, _ := parseSwitch(text)
	if text == "" || name == "view.fit" && !fits {
		return -1
	}
	return slices.IndexFunc(framings, func(names []string) bool { return slices.Contains(names, name) })
}

// framingKeys returns the settings of the view's place. Each way to give it puts an end to the others.
func (f *Figure) framingKeys() []key {
	v := &f.View
	keys := []key{
		textKey("view.center", &v.Center), textKey("view.width", &v.Width),
		textKey("view.left", &v.Left), textKey("view.right", &v.Right),
		textKey("view.top", &v.Top), textKey("view.bottom", &v.Bottom),
		switchKey("view.fit", &v.Fit),
	}

	for k, plain := range keys {
		keys[k].set = func(text string) error {
			v.keepOnly(framingOf(plain.name, text))
			return plain.set(text)
		}
	}
	return keys
}

func (v *View) keepOnly(framing int) {
	switch framing {
	case 0:
		v.Edges, v.Fit = Edges{}, false
	case 1:
		v.Center, v.Width, v.Fit = "", "", false
	case 2:
		v.Center, v.Width, v.Edges = "", "", Edges{}
	}
}

// Framings notes the keys that are given together, to refuse two ways of giving one view. Its zero value is ready.
type Framings struct{ first map[string]setting }

// Add notes one more key, which may be a panel's.
func (seen *Framings) Add(name, text string) error {
	_, own := splitPanel(name)
	owner := strings.TrimSuffix(name, own)
	if framingOf(own, text) < 0 {
		return nil
	}

	first, ok := seen.first[owner]
	if !ok {
		seen.first = With(seen.first, owner, setting{name: own, text: text})
	} else if framingOf(first.name, first.text) != framingOf(own, text) {
		return fmt.Errorf("%s conflicts with %s: give a view by center and width, "+
			"or by left, right and top, or by fit = true", name, first.name)
	}
	return nil
}

// box is a rectangle in a model's own plane, at any depth.
type box struct {
	corner precise.Complex // the bottom left
	width  precise.Real
	shape  float64 // its height over its width
}

// edgesBox works out the edges. Without a bottom the box stands on the real axis, or in a round model is symmetric
// about it.
func (f Figure) edgesBox(ctx context.Context) (box, error) {
	const spareBits, mostBits, longest = 100, 8192, 1000

	v := f.View
	if v.Left == "" || v.Right == "" || v.Top == "" {
		return box{}, errors.New("a view by its edges needs all of left, right and top")
	}

	for prec := uint(256); ; prec *= 2 {
		sides, err := f.readEdges(ctx, prec)
		if err != nil {
			return box{}, err
		}

		left, right, top, bottom := sides[0], sides[1], sides[2], sides[3]
		if v.Bottom == "" && v.Model != camera.HalfPlane {
			bottom = top.Neg()
		}

		b := box{corner: precise.Complex{Re: left, Im: bottom}, width: right.Sub(left)}
		resolved := b.width.Sign() != 0 && b.corner.Exponent()-b.width.Exponent() < int(prec)-spareBits
		if !resolved && prec < mostBits {
			continue
		}

		height := top.Sub(bottom)
		if b.width.Sign() <= 0 {
			return b, fmt.Errorf("the view's right, %.40q, must be greater than its left, %.40q", v.Right, v.Left)
		}
		if height.Sign() <= 0 {
			return b, fmt.Errorf("the view's top, %.40q, must be above its bottom, or above 0 if it has none", v.Top)
		}

		b.shape = height.Quo(b.width).Float()
		if !(b.shape > 1.0/longest && b.shape < longest) {
			return b, fmt.Errorf("the view's sides differ by more than the limit of a factor of %d", longest)
		}
		return b, nil
	}
}

// readEdges returns the left, the right, the top and the bottom.
func (f Figure) readEdges(ctx context.Context, prec uint) (sides [4]precise.Real, err error) {
	g, err := f.HeckeGroup()
	if err != nil {
		return sides, err
	}

	names := [...]string{"left", "right", "top", "bottom"}
	for k, text := range [...]string{f.View.Left, f.View.Right, f.View.Top, f.View.Bottom} {
		if text == "" {
			continue
		}

		z, err := read.Approximate(ctx, g, text, prec)
		if err != nil {
			return sides, fmt.Errorf("the view's %s: %w", names[k], err)
		}
		if z.Im.Sign() != 0 {
			return sides, fmt.Errorf("the view's %s %.40q is not a real number", names[k], text)
		}
		sides[k] = z.Re
	}
	return sides, nil
}

// at returns the point that lies so many widths from the corner.
func (b box) at(offset complex128) precise.Complex {
	prec := camera.View{Center: b.corner, Width: b.width}.Prec()
	return b.corner.WithPrec(prec).Add(precise.FromComplex(offset, prec).Scale(b.width))
}
