package subgroup

import (
	"context"

	"horocycle/algorithms/internal/arith"
)

// orbit multiplies a matrix from the left by a group H, and returns one product for each value that point takes.
// The value at hx must depend only on h and the value at x.
//
// Two products m and m′ with the same value give m⁻¹m′ to fixes. By Schreier's lemma these generate start⁻¹·K·start,
// where K is the part of H that fixes the first point.
func orbit[Point comparable](
	ctx context.Context, z modulus, generators []residue, start residue,
	point func(residue) Point, fixes func(residue) error,
) (map[Point]residue, error) {
	reached := map[Point]residue{point(start): start}
	for queue := []residue{start}; len(queue) > 0; queue = queue[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		for _, generator := range generators {
			next := z.mul(generator, queue[0])
			at := point(next)

			earlier, seen := reached[at]
			if !seen {
				reached[at] = next
				queue = append(queue, next)
				continue
			}

			if err := fixes(z.quotient(earlier, next)); err != nil {
				return nil, err
			}
		}
	}
	return reached, nil
}

// triangular is a group of matrices [a,b;0,1/a] mod N.
type triangular struct {
	z          modulus
	generators []residue         // with the translations, they generate the group
	members    map[int32]residue // one for each a
	width      int64             // [1,b;0,1] is a member just if this divides b
}

func newTriangular(z modulus) *triangular {
	return &triangular{z: z, members: map[int32]residue{z.one().a: z.one()}, width: z.n}
}

func (t *triangular) contains(x residue) bool {
	member, ok := t.members[x.a]
	return ok && int64(t.z.quotient(member, x).b)%t.width == 0
}

// add enlarges the group by a matrix.
func (t *triangular) add(ctx context.Context, x residue) error {
	addTranslation := func(translation residue) error {
		t.width = arith.GCD(t.width, int64(translation.b))
		return nil
	}

	if member, ok := t.members[x.a]; ok {
		return addTranslation(t.z.quotient(member, x))
	}

	t.generators = append(t.generators, x)
	members, err := orbit(ctx, t.z, t.generators, t.z.one(), func(m residue) int32 { return m.a }, addTranslation)
	t.members = members
	return err
}

// chain is a stabilizer chain, as in Sims's method, for a subgroup K of SL₂(Z/N). Its base is the line of a matrix's
// first column, and then that column. No table is longer than the projective line, however large K is.
type chain struct {
	z          modulus
	start      residue
	lines      map[line]residue // a matrix of K·start for each line in the orbit
	stabilizer *triangular      // the triangular part of start⁻¹·K·start
}

func newChain(ctx context.Context, z modulus, generators []residue, start residue) (*chain, error) {
	stabilizer := newTriangular(z)
	lines, err := orbit(ctx, z, generators, start, z.line, func(x residue) error { return stabilizer.add(ctx, x) })
	if err != nil {
		return nil, err
	}
	return &chain{z: z, start: start, lines: lines, stabilizer: stabilizer}, nil
}

// contains reports whether x lies in K·start.
func (c *chain) contains(x residue) bool {
	m, ok := c.lines[c.z.line(x)]
	return ok && c.stabilizer.contains(c.z.quotient(m, x))
}

// order returns the number of matrices in K.
func (c *chain) order() int64 {
	return int64(len(c.lines)) * int64(len(c.stabilizer.members)) * (c.z.n / c.stabilizer.width)
}

// residueCosets chooses a matrix in each coset Kx of a subgroup of SL₂(Z/N), as the cosets are met.
type residueCosets struct {
	z          modulus
	generators []residue
	above      map[line]*cosetsAbove
}

// cosetsAbove holds the cosets whose lines lie in one orbit. They are K·start·y, for the cosets of the stabilizer
// among the triangular matrices y.
type cosetsAbove struct {
	*chain
	corners map[int32]cornerClass // by the entry a of y
}

// cornerClass is a triangular matrix, and the one that was chosen in its coset.
type cornerClass struct{ matrix, chosen residue }

// representative returns the same matrix for all x of a coset.
func (r *residueCosets) representative(ctx context.Context, x residue) (residue, error) {
	z, at := r.z, r.z.line(x)
	if r.above[at] == nil {
		c, err := newChain(ctx, z, r.generators, x)
		if err != nil {
			return residue{}, err
		}

		cosets := &cosetsAbove{chain: c, corners: map[int32]cornerClass{}}
		for l := range c.lines {
			r.above[l] = cosets
		}
	}

	cosets := r.above[at]
	return z.mul(cosets.start, cosets.representative(z.quotient(cosets.lines[at], x))), nil
}

// representative returns the same matrix for all triangular y of a coset of the stabilizer.
func (c *cosetsAbove) representative(y residue) residue {
	z := c.z
	if _, seen := c.corners[y.a]; !seen {
		for _, member := range c.stabilizer.members {
			m := z.mul(member, y)
			c.corners[m.a] = cornerClass{matrix: m, chosen: y}
		}
	}

	// What is left is a translation. Those in the stabilizer are normal among the triangular matrices.
	class := c.corners[y.a]
	shift := int64(z.quotient(class.matrix, y).b) % c.stabilizer.width
	return z.mul(class.chosen, z.matrix(1, shift, 0, 1))
}
