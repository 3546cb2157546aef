package forms

import (
	"math"
	"math/big"
	"math/cmplx"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
)

// flatForms has every landmark, both signs, and rivers that are short, tiered and too long to be shown whole.
var flatForms = [][3]int64{
	{2, 1, 3}, {-33, 44, -15}, {1, 1, 1}, {4, 0, 6}, {1, 1, -1}, {11, -35, 27}, {1, 0, -29}, {1, 0, -1000003},
	{4, 12, 9}, {-3, 0, 0}, {0, 3, 0}, {0, -3, 6}, {1, 0, -1}, {3, 11, 0}, {0, 25, 1}, {0, 25, 24}, {7, 500, 0},
}

func flatOf(t *testing.T, coefficients [3]int64, depth int) flatTopograph {
	t.Helper()

	entry := func(k int) *big.Int { return big.NewInt(coefficients[k]) }
	g := hecke.Modular()
	f := quadform.Form{A: g.BigInt(entry(0)), B: g.BigInt(entry(1)), C: g.BigInt(entry(2))}

	reduction, _ := quadform.Gauss(t.Context(), f)
	_, round, _, _ := quadform.Cycle(t.Context(), reduction.Reduced, 20)
	w := topographWalk{form: f, steps: append(reduction.Steps, round...)}

	modular, _ := read.Group("modular")
	if err := w.survey(t.Context(), topic.NewQuestion(modular, nil)); err != nil {
		t.Fatal(err)
	}

	flat := flatTopograph{topographWalk: w, depth: depth}
	flat.whole = flat.layWhole(1, fittedEdges)
	return flat
}

func framedAt(f flatTopograph, time float64) topic.Moment {
	now := topic.Moment{Time: time, Size: camera.Size{W: 800, H: 500}}
	now.View = f.camera(now)
	return now
}

func crosses(e, o flatEdge) bool {
	parts := func(e, o flatEdge) bool {
		return imag((o.from-e.from)/(e.to-e.from))*imag((o.to-e.from)/(e.to-e.from)) < -1e-12
	}
	return parts(e, o) && parts(o, e)
}

func TestNothingCrossesInTheFlatTopograph(t *testing.T) {
	for n, form := range flatForms {
		deepest := 5
		if n < 5 { // the wells and the shortest river
			deepest = 7
		}

		for _, depth := range []int{1, 2, 3, deepest} {
			f := flatOf(t, form, depth)
			m := f.mapAt(framedAt(f, 0))

			for k, e := range m.edges {
				for _, o := range m.edges[:k] {
					if crosses(e, o) {
						t.Fatalf("%v to the depth %d: edges cross near %v", form, depth, e.from)
					}
				}
				for _, r := range m.regions {
					if e.gapTo(r.at) < 0.95*r.room {
						t.Fatalf("%v to the depth %d: an edge strikes the value at %v", form, depth, r.at)
					}
				}
			}
		}
	}
}

// Each value is written once in a row, on the side of its edges on which its region lies.
func TestFlatValuesStandInTheirRegions(t *testing.T) {
	for _, form := range flatForms {
		f := flatOf(t, form, 3)
		now := framedAt(f, 0)
		m := f.mapAt(now)

		for k, r := range m.regions {
			if e := m.nearestEdge(r.at); !e.regionToward(r.at).SameRegion(r.vector) {
				t.Errorf("%v: the value of %v stands in the region %v", form, r.vector, e.regionToward(r.at))
			}
			for _, other := range m.regions[:k] {
				if other.vector.SameRegion(r.vector) && (m.rows < 2 || imag(other.at) == imag(r.at)) {
					t.Errorf("%v: the value of %v is written twice", form, r.vector)
				}
			}
			if m.rows < 2 && f.land.Base.IsRiver() && float64(f.land.Value(r.vector).Sign())*imag(r.at) < 0 {
				t.Errorf("%v: the value of %v is on the wrong bank", form, r.vector)
			}

			p := topic.Pointer{Spot: camera.Spot{Z: precise.FromComplex(r.at, 64)}, View: now.View}
			if got, ok := f.regionAt(t.Context(), p); !ok || !got.SameRegion(r.vector) {
				t.Errorf("%v: a click on %v gives %v", form, r.vector, got)
			}
		}
	}
}

func TestTheWalkerStandsOnEachStepsForm(t *testing.T) {
	for _, form := range flatForms {
		f := flatOf(t, form, 7)

		for k := range len(f.steps) + 1 {
			now := framedAt(f, float64(k))
			s := f.at(t.Context(), now)
			e := f.mapAt(now).nearestEdge(s.Dots[len(s.Dots)-1].Place.Z)
			want := f.form.After(f.products.First(k))

			isFar := strings.Contains(s.Caption, "beyond")
			if isFar && k == len(f.steps) || !isFar && !e.Same(f.edgeAfter(k)) {
				t.Errorf("%v: after %d steps the walker is on %v, want %v", form, k, e.Edge, want)
			}
		}
	}
}

func TestARowOfTheCycleLightsItsEdge(t *testing.T) {
	modular, _ := read.Group("modular")
	inputs := topic.Texts{topic.MainKey: "x^2-7y^2", formShown.Key: string(topographPicture)}
	answer, err := Form().Ask(t.Context(), topic.NewQuestion(modular, inputs))
	if err != nil {
		t.Fatal(err)
	}

	// From the edge of the typed form at 0, the river bends at 2, 3, 4 and 5.
	for row := range 4 {
		lit := answer.Tables[0].Light(t.Context(), row, topic.Moment{}).Shapes[0].Arcs[0]
		if middle := lit.At(0.5); cmplx.Abs(middle-complex(float64(row+2), 0)) > 1e-9 {
			t.Errorf("row %d lights the edge at %v", row, middle)
		}
	}
}

func TestTheWalkerDoesNotJump(t *testing.T) {
	const frames = 100 // to a step

	for _, form := range flatForms {
		f := flatOf(t, form, 3)
		if f.whole == nil {
			continue
		}

		var last complex128
		for k := range frames*len(f.steps) + 1 {
			dot, _, _ := f.whole.placeOf(f.walker(topic.Moment{Time: float64(k) / frames}))
			changesRow := f.whole.rows > 1 && math.Abs(imag(dot-last)) > 2
			if k > 0 && cmplx.Abs(dot-last) > 0.7 && !changesRow {
				t.Fatalf("%v: the walker jumps from %v to %v", form, last, dot)
			}
			last = dot
		}
	}
}
