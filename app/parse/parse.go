// Package parse makes the library's values from text, in the grammar of the command line. It reads what their String
// methods print.
//
// A number may use + - * / ^, decimals, i, pi, e, phi, rho, L, sqrt, exp, log, sin and cos. The group gives L, which is
// λ = 2cos(π/q), and rho their meanings. Decimals are exact: 0.1 is 1/10.
//
// An error quotes the text and says where the fault is. If the context ends first, its error is returned.
package parse

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/binform"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
)

var errNoGroup = errors.New("the zero value of hecke.Group is no group; use hecke.Modular or hecke.New")

// Group reads modular, or a name such as hecke(5).
func Group(text string) (hecke.Group, error) {
	named, err := read.Group(text)
	if err != nil {
		return hecke.Group{}, err
	}
	if named.IsSubgroup() {
		return hecke.Group{}, read.Refuse(text, "this is a subgroup, which parse.Subgroup reads")
	}
	return named.Hecke, nil
}

// Subgroup reads a subgroup of the modular group: modular, gamma(N), gamma0(N), gamma1(N), gamma^0(N), gamma^1(N),
// gammaH(N, h1, …), mod(N, M1, …), gens(M1, …), perm(S=…, T=…), or an intersection G & H.
func Subgroup(ctx context.Context, text string) (*subgroup.Group, error) {
	named, err := read.Group(text)
	if err != nil {
		return nil, err
	}
	if !named.Hecke.IsModular() {
		return nil, read.Refuse(text, "this is no subgroup of the modular group; parse.Group reads it")
	}
	return named.Cosets(ctx)
}

func expression(g hecke.Group, text string) (read.Expression, error) {
	if g.Field == nil {
		return read.Expression{}, errNoGroup
	}
	return read.Number(g, text)
}

// Number reads an element of the group's field Q(λ), such as 22/7 or (L-1)/2.
func Number(ctx context.Context, g hecke.Group, text string) (exact.Number, error) {
	e, err := expression(g, text)
	if err != nil {
		return exact.Number{}, err
	}
	return e.Exact(ctx)
}

// Computable reads any finite complex number, such as pi+1e-30i. It does not work the number out, so a fault such as
// a division by zero is found only by the number's methods. The label of a [computable.OperationError] is then the
// offset in the text, in bytes.
func Computable(g hecke.Group, text string) (computable.Number, error) {
	e, err := expression(g, text)
	if err != nil {
		return computable.Number{}, err
	}
	return e.Value(), nil
}

// Point reads oo, or a point of the closed upper half-plane with Re z and (Im z)² in Q(λ), such as 0.3+0.01i or rho.
// [Computable] reads the others.
func Point(ctx context.Context, g hecke.Group, text string) (exact.Point, error) {
	e, err := expression(g, text)
	if err != nil {
		return exact.Point{}, err
	}
	return e.ExactPoint(ctx)
}

// Matrix reads a matrix over Q(λ) of any determinant: [a, b; c, d], [[a, b], [c, d]], LaTeX's pmatrix, or a word such
// as S T^-2 S, which it multiplies out.
func Matrix(ctx context.Context, g hecke.Group, text string) (exact.Matrix, error) {
	if g.Field == nil {
		return exact.Matrix{}, errNoGroup
	}

	typed, err := read.Matrix(ctx, g, write.Standard, text)
	if err != nil {
		return exact.Matrix{}, err
	}
	return typed.Exact(ctx)
}

// Word reads a word such as S T^-2 (S R)^3, or 1 for the empty word. It returns up to a million letters S and Tⁿ: R is
// written out as S T, and so are all powers but those of T. S⁻¹ becomes S, so the product is [Matrix] up to sign.
func Word(ctx context.Context, g hecke.Group, text string) (hecke.Word, error) {
	const mostLetters = 1_000_000
	if g.Field == nil {
		return nil, errNoGroup
	}
	return read.CompactWord(ctx, g, write.Standard, text, mostLetters)
}

// QuadraticForm reads a form over Q(λ), such as [1, 0, -2] or x^2-2y^2.
func QuadraticForm(ctx context.Context, g hecke.Group, text string) (quadform.Form, error) {
	if g.Field == nil {
		return quadform.Form{}, errNoGroup
	}

	form, err := read.QuadraticForm(ctx, g, text)
	return form.Value, err
}

// BinaryForm reads a form over one of [bianchi.Rings], whose generator is w, such as [1, 0, 1+w, -2] or x^3+w y^3.
func BinaryForm(ctx context.Context, ring bianchi.Ring, text string) (binform.Form, error) {
	if !slices.Contains(bianchi.Rings(), ring) {
		return binform.Form{}, fmt.Errorf("there is no ring %v; the rings are %v", ring, bianchi.Rings())
	}

	form, err := read.BinaryForm(ctx, ring, text)
	return form.Value, err
}

// Formula reads a function of z, such as (eta(z)/eta(2z))^24. It may use q, J, j, E2, E4, …, E100, Delta, eta,
// lambda, theta2, theta3, theta4, Phi, exp, log, sqrt, sin, cos, abs, re, im and conj, a series such as
// q - 2q^2 + O(q^3), newform(N, k, series) and curve(a1, a2, a3, a4, a6). J is that of the group.
func Formula(ctx context.Context, g hecke.Group, text string) (*modfunc.Expr, error) {
	if g.Field == nil {
		return nil, errNoGroup
	}

	formula, err := read.Formula(ctx, g, text)
	if err != nil {
		return nil, err
	}
	if formula.Value.Varies() {
		return nil, read.Refuse(text, "the parameter t has no value here; write a number in its place")
	}
	return formula.Value.Fixed(), nil
}
