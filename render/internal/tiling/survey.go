package tiling

import (
	"context"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/progress"
	"horocycle/geometry/plane"
	"horocycle/render/internal/lens"
)

// Tile is a tile that can be seen in the image.
type Tile struct {
	Map         plane.Mobius // from the fundamental domain to offsets, with determinant 1
	FirstAtCusp bool         // no earlier tile of the survey has the same cusp

	seen  sample // a point of it that is in the image
	moves []float64
}

// Word returns the word that leads from the anchor to the tile.
func (t Tile) Word() hecke.Word {
	var w hecke.Word
	for k, n := range t.moves {
		if k > 0 {
			w = append(w, hecke.Inversion())
		}
		if n != 0 {
			w = append(w, hecke.Translation(big.NewInt(int64(n))))
		}
	}
	return w
}

// Survey returns the tiles met on a grid of the given spacing in pixels, which
// include all that are wider than that. Of the narrow tiles that crowd into a
// cusp it keeps one, so that the cusp is known.
func Survey(ctx context.Context, l *lens.Lens, spacing float64) ([]Tile, error) {
	const margin = 6 // pixels around the image, for lines that reach into it

	lambda, back, boundary := l.Group.LambdaFloat(), l.Local.Inverse(), l.Boundary()
	c := newCensus(l, spacing)
	halfW, halfH := float64(l.Size.W)/2+margin, float64(l.Size.H)/2+margin

	for y := halfH; y > -halfH; y -= spacing {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		progress.Report(ctx, (halfH-y)/(2*halfH))

		for x := -halfW; x < halfW; x += spacing {
			depth := boundary.Depth(complex(x, y))
			if depth < spacing/2 {
				x += max(0, -depth)
				continue
			}

			z := c.count(pullBack(&back, complex(x, y)))
			// The next few points are in the same tile if its sides are far.
			free := min(lambda/2-math.Abs(z.x), math.Hypot(z.x, z.y)-1)
			x += max(0, free/(z.scale+free/depth)-spacing)
		}
	}
	return c.tiles, nil
}

// census gathers the tiles that points lie in.
type census struct {
	lens    *lens.Lens
	spacing float64
	tiles   []Tile

	moves      []float64
	noted      []float64 // the moves of a tile lately met, which is among the tiles
	knownTiles map[tileKey]bool
	knownCusps map[cuspKey]bool
}

func newCensus(l *lens.Lens, spacing float64) *census {
	return &census{lens: l, spacing: spacing, knownTiles: map[tileKey]bool{}, knownCusps: map[cuspKey]bool{}}
}

// count notes the tile of z, and returns z reduced.
func (n *census) count(z sample) sample {
	lambda := n.lens.Group.LambdaFloat()
	n.moves = n.moves[:0]
	z.reduce(lambda, &n.moves)
	if slices.Equal(n.moves, n.noted) {
		return z
	}

	local := product(n.moves, lambda)
	cusp, whole := keysOf(local)
	first := !n.knownCusps[cusp]
	if !first && !(lambda/z.scale > n.spacing/2) {
		return z
	}

	n.noted = append(n.noted[:0], n.moves...)
	if first || !n.knownTiles[whole] {
		n.knownCusps[cusp], n.knownTiles[whole] = true, true
		n.tiles = append(n.tiles, Tile{n.lens.Local.Mul(local), first, z, slices.Clone(n.moves)})
	}
	return z
}

// product multiplies out T^n₀ S T^n₁ …, with the sign that makes c or else a
// positive. A nonzero c is at least 1.
func product(moves []float64, lambda float64) plane.Mobius {
	a, b, c, d := 1.0, 0.0, 0.0, 1.0
	for k, n := range moves {
		if k > 0 {
			a, b, c, d = b, -a, d, -c
		}
		b, d = b+a*n*lambda, d+c*n*lambda
	}

	if c < -0.5 || c < 0.5 && a < 0 {
		a, b, c, d = -a, -b, -c, -d
	}
	return plane.Mobius{A: complex(a, 0), B: complex(b, 0), C: complex(c, 0), D: complex(d, 0)}
}

// These are the first column and the whole of a tile's matrix, made equal where they differ only by rounding.
type (
	cuspKey [2]float64
	tileKey [4]float64
)

func keysOf(m plane.Mobius) (cuspKey, tileKey) {
	snap := func(entry complex128) float64 { return math.Round(real(entry) * 1024) }

	a, c := snap(m.A), snap(m.C)
	return cuspKey{a, c}, tileKey{a, snap(m.B), c, snap(m.D)}
}

// disk returns the centre, as an offset, and the radius of the image of the
// disk a|z|² + 2b·Im z + c < 0. It reports false if that is no bounded disk.
func (t Tile) disk(a, b, c float64) (center complex128, radius float64, ok bool) {
	m := t.Map.Inverse()
	form := func(u1, v1, u2, v2 complex128) complex128 {
		u2, v2 = complex(real(u2), -imag(u2)), complex(real(v2), -imag(v2))
		return complex(a, 0)*u1*u2 + complex(0, b)*(v1*u2-u1*v2) + complex(c, 0)*v1*v2
	}

	curvature := real(form(m.A, m.C, m.A, m.C))
	radius = math.Sqrt(b*b-a*c) / curvature
	return -form(m.B, m.D, m.A, m.C) / complex(curvature, 0), radius, radius > 0 && radius < 1e9
}

// FordDisk returns the Ford disk at the tile's cusp, unless it is unbounded.
func (t Tile) FordDisk() (center complex128, radius float64, ok bool) { return t.disk(0, -1, 2) }

// Indisk returns the tile's indisk, unless it is vast.
func (t Tile) Indisk(g hecke.Group) (center complex128, radius float64, ok bool) {
	middle, r := g.Indisk()
	return t.disk(1, -imag(middle), plane.Norm(middle)-r*r)
}
