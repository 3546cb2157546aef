package forms

import (
	"context"
	"errors"
	"math/big"
	"reflect"

	"horocycle/algorithms/classes"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// classList is the classes that a question asks for.
type classList struct {
	group    hecke.Group
	found    []classes.Class
	elliptic []hecke.Word // in place of found, for the traces 0 and 1
	trace    int          // that was asked for, with its sign; 0 for a list up to a bound
	complete bool
	infinite bool
	top      float64 // the greatest trace that was asked for

	candidates []classes.Candidate // if they are listed; found has the class of each
}

// classRow is a class as it is shown.
type classRow struct {
	class  classes.Class
	matrix exact.Matrix
	word   hecke.Word // for ±matrix
}

func (r classRow) isHyperbolic() bool { return r.class.Trace != 2 }

func (l classList) size() int { return len(l.found) + len(l.elliptic) }

func (l classList) row(k int) classRow {
	if l.elliptic != nil {
		noLength := classes.Class{Trace: 2, Level: 1}
		matrix := classes.WithTrace(l.group.Product(l.elliptic[k]), l.trace)
		return classRow{class: noLength, matrix: matrix, word: l.elliptic[k]}
	}

	class := l.found[k]
	if l.candidates != nil {
		class.Runs = l.candidates[k].Word
	}

	word := l.group.SpellDecision(hecke.Decision{Shift: new(big.Int), Branches: class.Branches()})
	return classRow{class: class, matrix: classes.WithTrace(class.Matrix(l.group), l.trace), word: word}
}

// listKey is all that a list depends on. It is cached, so that choosing a class from it is quick.
type listKey struct {
	group                               hecke.Group
	trace, bound, method, limit, listed string
}

func listClasses(ctx context.Context, q topic.Question) (classList, error) {
	key := listKey{
		group:  q.Group,
		trace:  classesTrace.Text(q),
		bound:  classesBound.Text(q),
		method: classesMethod.Text(q),
		limit:  classesLimit.Text(q),
		listed: classesListed.Text(q),
	}

	// The answer says how the bound was read, whether or not its list is at hand.
	var bound read.Expression
	if classesBound.Given(q) {
		var err error
		bound, err = classesBound.Read(ctx, q)
		if err != nil {
			return classList{}, err
		}
	}

	return topic.Remember(q.Cache, key, func() (classList, error) {
		switch {
		case classesBound.Given(q): // it takes the place of a trace
			return listUpToBound(ctx, q, bound)
		case classesTrace.Given(q):
			return listByTrace(ctx, q)
		}
		return classList{}, classesTrace.Blame(errors.New("give a trace, or a greatest discriminant"))
	})
}

func listUpToBound(ctx context.Context, q topic.Question, typed read.Expression) (classList, error) {
	limit, err := classesLimit.ReadOr(ctx, q, mostClasses)
	if err != nil {
		return classList{}, err
	}

	bound, err := typed.Exact(ctx)
	if err != nil {
		return classList{}, classesBound.Blame(err)
	}

	found, complete, err := classes.UpTo(ctx, q.Group, bound, limit)
	list := classList{group: q.Group, found: found, complete: complete}
	if len(found) > 0 {
		list.top = found[len(found)-1].Trace
	}
	return list, err
}

func listByTrace(ctx context.Context, q topic.Question) (classList, error) {
	if !q.Group.IsModular() {
		return classList{}, classesTrace.Refuse(q,
			"a list by trace is for the modular group; give a greatest discriminant instead")
	}

	signedTrace, err := classesTrace.Read(ctx, q)
	if err != nil {
		return classList{}, err
	}
	if listsWorking(q) {
		return listWorking(ctx, q, signedTrace)
	}

	trace := max(signedTrace, -signedTrace) // negating takes the classes of one to those of the other

	usualLimit := mostClasses
	if trace == 2 {
		usualLimit = usualParabolic
	}
	limit, err := classesLimit.ReadOr(ctx, q, usualLimit)
	if err != nil {
		return classList{}, err
	}

	list := classList{group: q.Group, trace: signedTrace, top: float64(trace)}
	switch {
	case trace < 2:
		list.elliptic, list.complete = classes.Elliptic(trace), true
	case trace == 2:
		list.found, list.infinite = classes.Parabolic(limit), true
	default:
		found, err := hyperbolicClasses(ctx, q, trace)
		if err != nil {
			return classList{}, err
		}
		list.found, list.complete = found[:min(limit, len(found))], len(found) <= limit
	}
	return list, nil
}

// hyperbolicClasses lists by Kulkarni's method, and holds Fine's to it where that is quick or asked for.
func hyperbolicClasses(ctx context.Context, q topic.Question, trace int) ([]classes.Class, error) {
	const quickForFine = 10_000

	fineAsked := classesMethod.Chosen(q) == byFine
	if fineAsked && trace > classes.MaxFineTrace {
		return nil, classesTrace.Refuse(q,
			"this is above the limit of "+write.Thousands(classes.MaxFineTrace)+" for Fine's method")
	}

	found, err := classes.Kulkarni(ctx, trace)
	if err != nil || !fineAsked && trace > quickForFine {
		return found, err
	}

	check, err := classes.Fine(ctx, trace)
	if err != nil {
		return nil, err
	}
	if !reflect.DeepEqual(check, found) {
		return nil, errors.New("internal error: Fine's and Kulkarni's methods disagree")
	}
	return found, nil
}
