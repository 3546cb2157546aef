package cutting_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/cutting"
	"horocycle/algorithms/hecke"
)

var effort = cutting.Effort{Exact: 100}

// point is p/q, with ∞ as 1/0.
type point struct{ p, q int64 }

func (v point) end() cutting.End {
	if v.q == 0 {
		return cutting.End{}
	}

	g := hecke.Modular()
	return cutting.End{Exact: contfrac.Ratio(g.Int(v.p), g.Int(v.q))}
}

func cross(a, b point) int64 { return a.p*b.q - a.q*b.p }

// side is positive for a point of the boundary on the left of the geodesic from y to x, as ∞ is from −1 to 1.
func side(y, x, v point) int64 { return cross(y, x) * cross(x, v) * cross(v, y) }

// marksByGeometry looks at every Farey triangle with small vertices, and returns the marks of those that the geodesic
// crosses, in order. One with an end as a vertex has the mark "?".
func marksByGeometry(y, x point) string {
	type crossed struct {
		mark     string
		vertices [3]point
	}

	var found []crossed
	var visit func(a, b point)
	visit = func(a, b point) {
		m := point{a.p + b.p, a.q + b.q}
		if m.q > 12 || max(m.p, -m.p) > 40 {
			return
		}

		var left, right int
		for _, v := range []point{a, m, b} {
			if s := side(y, x, v); s > 0 {
				left++
			} else if s < 0 {
				right++
			}
		}
		if mark := map[[2]int]string{{1, 2}: "L", {2, 1}: "R", {1, 1}: "?"}[[2]int{left, right}]; mark != "" {
			found = append(found, crossed{mark, [3]point{a, m, b}})
		}
		visit(a, m)
		visit(m, b)
	}
	visit(point{0, 1}, point{1, 0})
	visit(point{0, 1}, point{-1, 0})

	// Sending y to 0 and x to ∞, the triangles lie in the order of their vertices' sizes.
	height := func(c crossed) (sum float64) {
		for _, v := range c.vertices {
			size := float64(cross(v, y)) / float64(cross(v, x))
			sum += max(size, -size)
		}
		return sum
	}
	slices.SortFunc(found, func(a, b crossed) int { return big.NewFloat(height(a)).Cmp(big.NewFloat(height(b))) })

	var marks strings.Builder
	for _, c := range found {
		marks.WriteString(c.mark)
	}
	return marks.String()
}

func spell(w cutting.Way, left, right string) (marks []string) {
	for _, run := range w.Runs {
		mark := right
		if run.Left {
			mark = left
		}
		marks = append(marks, slices.Repeat([]string{mark}, int(run.Length.Int64()))...)
	}
	return marks
}

func TestMarksAgreeWithGeometry(t *testing.T) {
	if side(point{-1, 1}, point{1, 1}, point{1, 0}) <= 0 {
		t.Fatal("∞ is not on the left of the way from −1 to 1")
	}

	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		y := point{random.Int64N(41) - 20, random.Int64N(12)}
		x := point{random.Int64N(41) - 20, 1 + random.Int64N(11)}
		if y == (point{}) {
			continue
		}

		backward, forward, err := cutting.Between(t.Context(), y.end(), x.end(), effort)
		if cross(y, x) == 0 {
			continue
		}

		want := marksByGeometry(y, x)
		if errors.Is(err, cutting.ErrFareyLine) && want == "" {
			continue
		}
		if err != nil {
			t.Fatalf("from %v to %v: %v", y, x, err)
		}

		marks := spell(backward, "R", "L")
		slices.Reverse(marks)
		marks = append(marks, spell(forward, "L", "R")...)
		marks[0], marks[len(marks)-1] = "?", "?"
		if got := strings.Join(marks, ""); got != want {
			t.Errorf("from %v to %v: got %s, want %s", y, x, got, want)
		}
	}
}

func TestRunsAreTheDigitsOfEuclid(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		x := point{random.Int64N(2e9) - 1e9, 1 + random.Int64N(1e9)}
		way, err := cutting.FromAxis(t.Context(), x.end(), effort)
		if err != nil || !way.Ends() {
			t.Fatalf("%v: %v", x, err)
		}

		p, q := max(x.p, -x.p), x.q
		for k, run := range way.Runs {
			if run.Length.Int64() != p/q || run.Left != (k%2 == 0 == (x.p > 0)) {
				t.Fatalf("%v: run %d is %+v", x, k, run)
			}
			p, q = q, p%q
		}

		last := way.Runs[len(way.Runs)-1]
		if end := last.Mediant(last.Length); cross(point{end.P.Int64(), end.Q.Int64()}, x) != 0 {
			t.Errorf("%v: the way ends at %v", x, end)
		}
	}
}

func TestEqualEndsAreRefused(t *testing.T) {
	x := point{2, 3}.end()
	if _, _, err := cutting.Between(t.Context(), x, x, effort); !errors.Is(err, cutting.ErrSameEnds) {
		t.Errorf("got %v", err)
	}
}

func ExampleFromAxis() {
	g := hecke.Modular()
	x := cutting.End{Exact: contfrac.Ratio(g.Int(10), g.Int(7))}

	way, _ := cutting.FromAxis(context.Background(), x, cutting.Effort{Exact: 100})
	for _, run := range way.Runs {
		fmt.Println(run.Length, "about", run.Pivot, "on the left:", run.Left)
	}
	// Output:
	// 1 about {1 0} on the left: true
	// 2 about {1 1} on the left: false
	// 3 about {3 2} on the left: true
}
