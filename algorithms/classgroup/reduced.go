package classgroup

import (
	"cmp"
	"context"
	"math"
	"slices"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
)

// checkEvery is how many small steps pass between looks at a context.
const checkEvery = 1 << 12

// formList is the primitive reduced forms with a > 0: by a, then by |b|, and then with the positive b first.
type formList struct {
	forms  []shortForm
	starts []int32 // those with an a lie from starts[a] up to starts[a+1]
}

// shortForm leaves c to the discriminant.
type shortForm struct{ a, b int32 }

func (f shortForm) compare(g shortForm) int {
	return cmp.Or(cmp.Compare(max(f.b, -f.b), max(g.b, -g.b)), cmp.Compare(g.b, f.b))
}

// index returns the place of a form that is in the list.
func (l formList) index(f form) int {
	start, end := l.starts[f.a], l.starts[f.a+1]
	k, _ := slices.BinarySearchFunc(l.forms[start:end], shortForm{int32(f.a), int32(f.b)}, shortForm.compare)
	return int(start) + k
}

// listForms finds for each a the b with b² ≡ D modulo 4a. Each residue of b modulo 2a gives at most one reduced form.
func (g *Group) listForms(ctx context.Context) error {
	d := g.disc
	greatest := d.root
	if d.value < 0 {
		greatest = int64(math.Sqrt(float64(-d.value / 3)))
	}

	roots := newRootTable(d.value, greatest)
	list := formList{starts: make([]int32, greatest+2)}
	for a := int64(1); a <= greatest; a++ {
		if a%checkEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}

		for _, x := range roots.next() {
			f, isReduced := d.reducedWith(a, 2*int64(x)+roots.parity)
			if isReduced && (g.conductor == 1 || f.isPrimeTo(g.conductor)) {
				list.forms = append(list.forms, shortForm{int32(f.a), int32(f.b)})
			}
		}

		slices.SortFunc(list.forms[list.starts[a]:], shortForm.compare)
		list.starts[a+1] = int32(len(list.forms))
	}

	g.reduced = list
	return nil
}

// reducedWith returns the only form that could be reduced with an a and a residue of b, and reports whether it is.
func (d discriminant) reducedWith(a, b int64) (form, bool) {
	if d.value > 0 {
		f := d.form(a, b).below(d.root)
		return f, d.isReduced(f.a, f.b)
	}

	f := d.form(a, b).below(a)
	return f, f.a < f.c || f.a == f.c && f.b >= 0
}

// rootTable solves x² + parity·x + constant ≡ 0 modulo 1, 2, 3, … in turn.
// That is (2x + parity)² ≡ D modulo four times as much.
type rootTable struct {
	disc, parity, constant int64

	leastFactor []int32
	roots       []int32
	starts      []int32 // those modulo m lie from starts[m] up to starts[m+1]
}

func newRootTable(d, greatest int64) *rootTable {
	parity := d & 1
	return &rootTable{
		disc: d, parity: parity, constant: (parity - d) / 4,
		leastFactor: factor.Least(int(greatest)),
		starts:      make([]int32, 2, greatest+2),
	}
}

func (t *rootTable) modulo(m int64) []int32 { return t.roots[t.starts[m]:t.starts[m+1]] }

// next returns the roots for the next modulus.
func (t *rootTable) next() []int32 {
	m := int64(len(t.starts) - 1)
	p, power := int64(t.leastFactor[m]), int64(1)
	for m > 1 && m%(power*p) == 0 {
		power *= p
	}

	switch {
	case m == 1:
		t.roots = append(t.roots, 0)
	case power < m:
		t.combine(power, m/power)
	case p == m && p > 2:
		t.solve(p)
	default:
		t.lift(m/p, m)
	}

	t.starts = append(t.starts, int32(len(t.roots)))
	return t.modulo(m)
}

// solve adds the roots modulo an odd prime.
func (t *rootTable) solve(p int64) {
	root, ok := sqrtMod(t.disc, p)
	if !ok {
		return
	}

	half := (p + 1) / 2
	t.roots = append(t.roots, int32(arith.Mod((root-t.parity)*half, p)))
	if root != 0 {
		t.roots = append(t.roots, int32(arith.Mod((-root-t.parity)*half, p)))
	}
}

// lift adds the roots modulo m, by trying all that lie over those modulo a divisor.
func (t *rootTable) lift(divisor, m int64) {
	for _, root := range t.modulo(divisor) {
		for x := int64(root); x < m; x += divisor {
			if (x*x+t.parity*x+t.constant)%m == 0 {
				t.roots = append(t.roots, int32(x))
			}
		}
	}
}

// combine adds the roots modulo the product of two coprime numbers, by the Chinese remainder theorem.
func (t *rootTable) combine(m, n int64) {
	first, second := t.modulo(m), t.modulo(n)
	if len(first) == 0 || len(second) == 0 {
		return
	}

	_, inverse := arith.Bezout(n, m)
	for _, x := range first {
		for _, y := range second {
			t.roots = append(t.roots, y+int32(n*arith.Mod(int64(x-y)*inverse, m)))
		}
	}
}
