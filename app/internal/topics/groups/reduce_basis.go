package groups

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/halfplane"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
)

// reduceBasis is the main input, where that is no point.
var reduceBasis = topic.NewTyped(reducePoint.Input,
	func(ctx context.Context, q topic.Question, text string) (read.Result[read.TypedBasis], error) {
		return read.Basis(ctx, q.Group, text)
	})

// asksForBasis tells a basis from a point by its two coordinates, which are real.
func asksForBasis(ctx context.Context, q topic.Question) bool {
	const roughPrec = 64

	text := reducePoint.Text(q)
	if !read.IsBasis(text) {
		return false
	}

	basis, err := read.Basis(ctx, q.Group, text)
	if err != nil {
		_, err = read.Number(q.Group, text)
		return err != nil
	}

	isNamed := unicode.IsLetter(rune(strings.TrimSpace(text)[0]))
	return isNamed || slices.ContainsFunc(basis.Value[:], func(vector read.Expression) bool {
		z, err := vector.Approximate(ctx, roughPrec)
		return err == nil && z.Im.Sign() != 0
	})
}

func solveBasis(ctx context.Context, q topic.Question) (*topic.Answer, error) {
	typed, err := reduceBasis.ReadFully(ctx, q)
	if err != nil {
		return nil, err
	}

	if !q.Group.IsModular() || q.Named.IsSubgroup() {
		return nil, reduceBasis.Refuse(q, "a lattice's basis is reduced by the whole modular group; choose that group")
	}

	u, v := typed.Value.Values()
	basis, err := halfplane.ReduceBasis(ctx, q.Group, u, v, show.CertainDigits)
	if err != nil {
		return nil, reduceBasis.Refuse(q, err.Error())
	}

	drawing := &basisScene{steps: basis.Reduction.Steps, bases: basesOnTheWay(basis)}
	if drawing.bases[0], err = typedBasis(ctx, typed.Value); err != nil {
		return nil, reduceBasis.Blame(err)
	}

	answer := &topic.Answer{
		Steps: len(drawing.steps),
		Step: func(k int) write.Value {
			return show.Move(show.Word(q, drawing.steps[k:k+1]), "basis", drawing.bases[k+1].shown())
		},
		Stage:  topic.FlatPlane,
		Scene:  drawing.at,
		Camera: drawing.camera,
		Click: func(_ context.Context, p topic.Pointer) topic.Texts {
			if index, isPart := sketch.DraggedPart(p.Handle, len(typed.Value)); isPart {
				return reduceBasis.Set(typed.Value.With(index, p.Text()))
			}
			return nil
		},
	}

	answer.Add(topic.Result("basis", "Basis u, v", typed.Shown))
	answer.Add(basisFacts(q, basis)...)
	answer.Add(show.ExactData(answer.Facts), topic.Data("steps", write.List{Len: answer.Steps, Item: answer.Step}))
	return answer, nil
}

func basisFacts(q topic.Question, b halfplane.ReducedBasis) []topic.Fact {
	number := func(x halfplane.Quantity) write.Value {
		return show.Quantity(x, write.Ball{Z: x.Z, Digits: show.ImageDigits})
	}
	size := func(x halfplane.Quantity) write.Value {
		return show.Quantity(x, write.RealBall{X: x.Z.Re, Digits: show.ImageDigits})
	}

	orientation := "Im(u/v) > 0"
	if b.Orientation < 0 {
		orientation = "Im(u/v) < 0"
	}

	facts := signedFacts("word", "sign", "Word", show.SignedWord(q, b.Reduction.Word(), b.Matrix))
	return append(facts,
		topic.Result("matrix", "Matrix", show.Matrix(b.Matrix)).Named("M"),
		topic.Result("u", "Reduced u'", number(b.U)),
		topic.Result("v", "Reduced v'", number(b.V)),
		topic.Result("ratio", "Ratio u'/v'", number(b.Ratio)),
		topic.Row("Orientation", write.Text(orientation)),
		topic.Data("orientation", show.Count(b.Orientation)),
		topic.Result("area", "Area of a cell", size(b.Area)),
		topic.Row("Shortest, since", write.Text("2|u'·v'| ≤ |v'|² ≤ |u'|²")),
		topic.Result("overlap", "2|u'·v'|", size(b.Overlap)),
		topic.Result("norm_v", "|v'|²", size(b.NormV)),
		topic.Result("norm_u", "|u'|²", size(b.NormU)))
}

// roughBasis is a basis whose vectors are each right to about roughBasisBits of their lengths.
type roughBasis struct{ u, v precise.Complex }

// roughBasisBits is what a million steps leave of the 17 digits of the reduced basis.
const roughBasisBits = 48

// typedBasis returns the first basis with each part right, so that a real vector is marked as real.
func typedBasis(ctx context.Context, typed read.TypedBasis) (roughBasis, error) {
	u, err := typed[0].Approximate(ctx, orbitPrec)
	if err != nil {
		return roughBasis{}, err
	}

	v, err := typed[1].Approximate(ctx, orbitPrec)
	return roughBasis{u: u, v: v}, err
}

// basesOnTheWay returns the basis after each number of steps. It goes back from the reduced one by the ratios u/v,
// which subtracts nothing: a translation keeps v, and an inversion turns (u, v) into (−v, u).
func basesOnTheWay(b halfplane.ReducedBasis) []roughBasis {
	ratios := b.Reduction.Orbit(orbitPrec)
	bases := make([]roughBasis, len(ratios))

	v := b.V.Z.Mid()
	for k := len(ratios) - 1; k >= 0; k-- {
		if k < len(b.Reduction.Steps) && b.Reduction.Steps[k].Generator == hecke.S {
			v = bases[k+1].u.Neg()
		}

		ratio := ratios[k]
		if b.Orientation < 0 {
			ratio = ratio.Conj()
		}
		bases[k] = roughBasis{u: ratio.Mul(v), v: v}
	}
	return bases
}

func (b roughBasis) shown() write.Value {
	vector := func(z precise.Complex) write.Value {
		doubt := ball.Exactly(z.Norm().Sqrt().Shift(-roughBasisBits))
		return write.Ball{Z: ball.ExactlyComplex(z).Widened(doubt), Digits: show.StepDigits}
	}
	return show.List(vector(b.u), vector(b.v))
}
