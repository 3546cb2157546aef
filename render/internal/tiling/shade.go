package tiling

import (
	"context"
	"image"
	"image/color"
	"math"

	"horocycle/algorithms/hecke"
	"horocycle/geometry/plane"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
)

// brush is an ink, with its colours ready to be laid on.
type brush struct {
	Ink
	on         bool
	fill, line paint
}

func toBrush(i Ink) brush { return brush{i, i.shown(), toPaint(i.Fill), toPaint(i.Line)} }

// shader paints the pattern pixel by pixel. Each goroutine has its own copy.
type shader struct {
	measures
	tiles, ford, indisks, farey, edges brush

	paper     paint
	over      bool // whether img already holds the paper
	img       *image.RGBA
	kernel    *simd.Block // nil if float32 will not do
	row       *simd.Row   // the kernel's points
	lens      *lens.Lens
	back      plane.Mobius
	boundary  lens.Boundary
	grid      []complex128 // the samples within a pixel
	sharpness float64      // samples along a pixel
	reach     float64      // how far a line can colour a pixel from its middle
}

const (
	largestBlock  = 32
	smallestBlock = 4
)

func newShader(g hecke.Group, p Pattern, samples int) *shader {
	var grid []complex128
	for k := range samples * samples {
		grid = append(grid, complex(float64(k%samples)+0.5, float64(k/samples)+0.5)/complex(float64(samples), 0))
	}

	return &shader{
		measures: measure(g),
		tiles:    toBrush(p.Tiles), ford: toBrush(p.Ford), indisks: toBrush(p.Indisks),
		farey: toBrush(p.Farey), edges: toBrush(p.Edges),
		grid: grid, sharpness: float64(samples),
		reach: max(p.Ford.Width, p.Indisks.Width, p.Farey.Width, p.Edges.Width)/2 + 0.5,
	}
}

// Shade paints the paper and the pattern on every pixel of img, with
// samples×samples points in each pixel that a line crosses. If paper is nil, the
// pattern goes over what img holds.
func Shade(ctx context.Context, img *image.RGBA, l *lens.Lens, p Pattern, paper *color.NRGBA, samples int) error {
	if paper == nil && p == (Pattern{}) {
		return nil
	}

	s := newShader(l.Group, p, samples)
	s.img, s.over = img, paper == nil
	s.lens, s.back, s.boundary = l, l.Local.Inverse(), l.Boundary()
	if paper != nil {
		s.paper = toPaint(*paper)
	}

	return rows.Each(ctx, (l.Size.H+largestBlock-1)/largestBlock, func() func(int) {
		s := *s
		if samples == 1 && simd.Resolves(s.back, l.Radius) {
			s.kernel, s.row = s.forKernel(), new(simd.Row)
		}
		return func(band int) {
			for x := 0; x < l.Size.W; x += largestBlock {
				s.block(x, band*largestBlock, largestBlock)
			}
		}
	})
}

// block paints a square of pixels: at once if no line comes near it, and
// otherwise by quarters.
func (s *shader) block(x, y, side int) {
	area := image.Rect(x, y, x+side, y+side).Intersect(s.img.Rect)
	if area.Empty() {
		return
	}

	half := side / 2
	center := s.lens.Size.Offset(complex(float64(x+half), float64(y+half)))
	if s.isPlain(center, (float64(half)-0.5)*math.Sqrt2+s.reach) {
		s.flood(area, s.color(center))
		return
	}

	if side == simd.Lanes && area.Dx() == side && s.kernel != nil {
		s.quickBlock(area)
		return
	}
	if side > smallestBlock {
		s.block(x, y, half)
		s.block(x+half, y, half)
		s.block(x, y+half, half)
		s.block(x+half, y+half, half)
		return
	}

	for row := area.Min.Y; row < area.Max.Y; row++ {
		for column := area.Min.X; column < area.Max.X; column++ {
			s.put(column, row, s.pixel(column, row))
		}
	}
}

func (s *shader) put(column, row int, p paint) {
	pixel := s.img.Pix[s.img.PixOffset(column, row):]
	if s.over {
		p = paintOf(pixel).under(p, 1)
	}
	p.put(pixel)
}

func (s *shader) flood(area image.Rectangle, p paint) {
	if s.over {
		for row := area.Min.Y; row < area.Max.Y && p.a > 0; row++ {
			for column := area.Min.X; column < area.Max.X; column++ {
				s.put(column, row, p)
			}
		}
		return
	}

	var c [4]uint8
	p.put(c[:])
	rows.Flood(s.img, area, color.RGBA{c[0], c[1], c[2], c[3]})
}

// isPlain reports whether no line comes within radius pixels of an offset. A
// disk of radius r at depth d lies within r·scale·d/(d−r) of its centre's image.
func (s *shader) isPlain(center complex128, radius float64) bool {
	depth := s.boundary.Depth(center)
	if depth < 2*radius {
		return depth < -radius
	}

	z := pullBack(&s.back, center)
	z.reduce(s.lambda, nil)
	r, x := radius*z.scale*depth/(depth-radius), math.Abs(z.x)
	return s.lambda/2-x > r && x*x+z.y*z.y > (1+r)*(1+r) &&
		(x > r || !s.tiles.on && !s.farey.on) &&
		(!s.ford.on || math.Abs(z.y-1) > r) &&
		(!s.indisks.on || math.Abs(math.Sqrt(x*x+(z.y-s.indiskY)*(z.y-s.indiskY))-s.indiskR) > r)
}

func (s *shader) pixel(column, row int) paint {
	corner := complex(float64(column), float64(row))
	if len(s.grid) == 1 {
		return s.color(s.lens.Size.Offset(corner + (0.5 + 0.5i)))
	}

	var sum paint
	for _, inside := range s.grid {
		sum = sum.plus(s.color(s.lens.Size.Offset(corner+inside)), 1/float64(len(s.grid)))
	}
	return sum
}
