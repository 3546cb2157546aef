package mobius

import (
	"math/big"
	"slices"
	"strings"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/halfplane"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topics/internal/show"
)

// report turns balls into values, and notes whatever about them is not proved.
type report struct {
	digits  int // for people
	assumes bool
	notes   []string
}

func newReport(digits int, assumptions []string) *report {
	r := &report{digits: digits, assumes: len(assumptions) > 0}
	for _, assumption := range assumptions {
		r.note("it is assumed that " + assumption + ", which no precision within the limit decides")
	}
	return r
}

func (r *report) note(clause string) {
	sentence := strings.ToUpper(clause[:1]) + clause[1:] + "."
	if !slices.Contains(r.notes, sentence) {
		r.notes = append(r.notes, sentence)
	}
}

// check notes how a ball falls short of its digits, if it does.
func (r *report) check(name string, z ball.Complex, tens *big.Int) {
	switch {
	case z.PartAccuracy() >= ball.BitsFor(show.CertainDigits):
	case z.MayBeZero():
		bound := write.Ball{Z: z, Tens: tens}.Radius(write.Plain)
		r.note(name + " is 0 to within " + bound + ", and is not proved to be 0")
	case z.Re.IsZero() || z.Im.IsZero():
		r.note("the limit on precision leaves " + name + " with fewer digits than usual")
	default:
		r.check("the real part of "+name, ball.Complex{Re: z.Re}, tens)
		r.check("the imaginary part of "+name, ball.Complex{Re: z.Im}, tens)
	}
}

// scaled returns z·10^tens.
func (r *report) scaled(name string, z ball.Complex, tens *big.Int) write.Value {
	r.check(name, z, tens)
	return write.Ball{Z: z, Tens: tens, Digits: r.digits}
}

func (r *report) number(name string, z ball.Complex) write.Value { return r.scaled(name, z, nil) }

func (r *report) real(name string, x ball.Real) write.Value {
	r.check(name, ball.Complex{Re: x}, nil)
	return write.RealBall{X: x, Digits: r.digits}
}

func (r *report) infinity() write.Value {
	if r.assumes {
		return assumed{write.Infinity{}}
	}
	return write.Infinity{}
}

func (r *report) point(name string, p halfplane.Point) write.Value {
	if p.Infinite {
		return r.infinity()
	}
	return r.number(name, p.Z)
}

func (r *report) points(name string, points []halfplane.Point) write.Value {
	var values []write.Value
	for _, p := range points {
		values = append(values, r.point(name, p))
	}
	return show.List(values...)
}

// assumed is a value that rests on an assumption. People are told so beside it, and programs in the notes.
type assumed struct{ write.Value }

// Format implements [write.Value].
func (a assumed) Format(d write.Dialect) string {
	switch d {
	case write.Plain:
		return a.Value.Format(d) + " (assumed)"
	case write.LaTeX, write.Display:
		return a.Value.Format(d) + `\ \text{(assumed)}`
	}
	return a.Value.Format(d)
}

func (r *report) quantity(name string, x halfplane.Quantity) write.Value {
	return show.Quantity(x, r.number(name, x.Z))
}

func (r *report) realQuantity(name string, x halfplane.Quantity) write.Value {
	return show.Quantity(x, r.real(name, x.Z.Re))
}

func (r *report) quotient(name string, x halfplane.Quotient) write.Value {
	if x.Infinite {
		return r.infinity()
	}
	return r.quantity(name, x.Quantity)
}
